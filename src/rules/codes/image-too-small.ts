import type { Size } from '../../model/scene';
import { type ImageMisfit, inPixels, misfit } from '../figures';
import { defineRule } from '../rule';

declare module '../../model/faults' {
  interface FaultFigures {
    /** Sizes are pixels, and what is wanted is at 2x. */
    imageEnlarged: { size: Size; wanted: Size };
    imageUnderfills: ImageMisfit;
  }
}

export const imageTooSmall = defineRule({
  code: 'image-too-small',
  severity: 'warning',
  summary: 'An image that should fill its slot does not, or one is enlarged by more than half',
  faults: {
    imageEnlarged: {
      message: ({ size, wanted }) =>
        `The image is ${inPixels(size)} and is enlarged, so it will be soft. Supply ${inPixels(wanted)} at 2x.`,
      fingerprint: () => [],
      keptApartBy: ({ size, wanted }) => [size, wanted].map(inPixels),
    },
    imageUnderfills: {
      message: (figures) => `${misfit(figures)}, so it will not fill the slot.`,
      fingerprint: ({ family }) => [family],
      keptApartBy: misfit,
    },
  },
  examples: {
    bad: { images: { Moon: 20 }, view: 'Image("Moon").resizable().frame(width: 30, height: 30)' },
    good: { images: { Moon: 60 }, view: 'Image("Moon").resizable().frame(width: 30, height: 30)' },
  },
});
