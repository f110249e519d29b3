import type { Size } from '../../model/scene';
import { type ImageMisfit, inPixels, misfit } from '../figures';
import { defineRule } from '../rule';

declare module '../../model/faults' {
  interface FaultFigures {
    /** Sizes are pixels, and what is wanted is at 2x. */
    imageOverLimit: { size: Size; wanted: Size };
    imageOverWidgetLimit: { size: Size; wanted: Size; side: number };
    imageOverfills: ImageMisfit;
  }
}

export const imageTooLarge = defineRule({
  code: 'image-too-large',
  severity: 'warning',
  summary:
    "An image is over 2.1 megapixels, or a catalog's placeholder is larger than its slot. The first is iOS's limit. It is a note when a widget's image has more pixels than 122 by 122, or 306 by 306 in a rectangular one, which are estimated",
  faults: {
    imageOverLimit: {
      message: ({ size, wanted }) =>
        `The image is ${inPixels(size)}. A widget can refuse one of over 2.1 megapixels, however small its frame; resize it to ${inPixels(wanted)} at 2x.`,
      fingerprint: () => [],
      keptApartBy: ({ size, wanted }) => [size, wanted].map(inPixels),
    },
    imageOverWidgetLimit: {
      severity: 'note',
      message: ({ size, wanted, side }) =>
        `The image is ${inPixels(size)}. A widget of this family can stay empty when one has more pixels than about ${inPixels({ width: side, height: side })}, however small its frame; resize it to ${inPixels(wanted)} at 2x. The limit is estimated.`,
      fingerprint: () => [],
      keptApartBy: ({ size, wanted, side }) => [inPixels(size), inPixels(wanted), side],
    },
    imageOverfills: {
      message: (figures) => `${misfit(figures)}, so it is scaled down.`,
      fingerprint: ({ family }) => [family],
      keptApartBy: misfit,
    },
  },
  examples: {
    bad: { images: { Moon: 1500 }, view: 'Image("Moon").resizable().frame(width: 30, height: 30)' },
    good: { images: { Moon: 60 }, view: 'Image("Moon").resizable().frame(width: 30, height: 30)' },
  },
});
