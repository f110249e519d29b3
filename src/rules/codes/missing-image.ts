import { quote } from '../../base/errors';
import { didYouMean } from '../../base/names';
import { defineRule } from '../rule';

declare module '../../model/faults' {
  interface FaultFigures {
    imageInHeic: { file: string };
    imageNotInCatalog: { catalog: string | undefined; role: string | undefined };
    assetNotInApp: { name: string; asset: 'image' | 'colour'; nearest: string | undefined };
  }
}

export const missingImage = defineRule({
  code: 'missing-image',
  severity: 'warning',
  summary:
    'An asset catalog has no image for this watch, or only one in HEIC, or Swift names an image or colour that the app lacks',
  faults: {
    imageInHeic: {
      message: ({ file }) =>
        `Subdial cannot decode HEIC, so a box stands in for ${quote(file)}. The watch shows it. Save it as a PNG to see it here.`,
      fingerprint: ({ file }) => [file],
    },
    imageNotInCatalog: {
      message: ({ catalog = 'The asset catalog', role }) =>
        `${catalog} has no${role ? ` "${role}"` : ''} image for this watch. Add one in Xcode.`,
      fingerprint: ({ catalog, role }) => [catalog, role],
    },
    assetNotInApp: {
      message: ({ name, asset, nearest }) =>
        `The app's catalogs have no ${asset} ${quote(name)}, so nothing is drawn for it.${didYouMean(nearest)}`,
      fingerprint: ({ name, asset }) => [asset, name],
    },
  },
  examples: {
    bad: { images: { Moon: 60 }, view: 'Image("Mon")' },
    good: { images: { Moon: 60 }, view: 'Image("Moon")' },
  },
});
