import { keysOf } from '../base/names';

export const TEXT_SIZES = [
  'xSmall',
  'small',
  'large',
  'xLarge',
  'xxLarge',
  'xxxLarge',
  'accessibility1',
  'accessibility2',
  'accessibility3',
] as const;
export type TextSize = (typeof TEXT_SIZES)[number];

/** One size in place of the wearer's, or the bounds that the wearer's is kept within. */
export type TextSizeLimit = TextSize | { min?: TextSize; max?: TextSize };

export function limitedTextSize(size: TextSize, limit: TextSizeLimit): TextSize {
  if (typeof limit === 'string') return limit;
  const { min = size, max } = limit;
  const raised = TEXT_SIZES.indexOf(size) < TEXT_SIZES.indexOf(min) ? min : size;
  return max && TEXT_SIZES.indexOf(raised) > TEXT_SIZES.indexOf(max) ? max : raised;
}

/** Points at each of `TEXT_SIZES`. Published for watchOS apps, but for the last two rows, which are estimated. */
const SIZES = {
  largeTitle: [30, 32, 36, 40, 41, 42, 44, 45, 46],
  title: [28, 30, 34, 38, 39, 40, 42, 43, 44],
  title2: [24, 26, 27, 30, 31, 32, 34, 35, 36],
  title3: [17, 18, 19, 20, 21, 22, 24, 25, 26],
  headline: [14, 15, 16, 17, 18, 19, 21, 22, 23],
  body: [14, 15, 16, 17, 18, 19, 21, 22, 23],
  caption: [13, 14, 15, 16, 17, 18, 18, 19, 20],
  caption2: [12, 13, 14, 15, 15, 17, 17, 18, 19],
  footnote: [11, 12, 13, 14, 15, 16, 16, 17, 18],
  footnote2: [10, 11, 12, 13, 14, 15, 15, 16, 17],
  subheadline: [14, 15, 16, 17, 18, 19, 21, 22, 23],
  callout: [14, 15, 16, 17, 18, 19, 21, 22, 23],
} as const;

export type TextStyle = keyof typeof SIZES;
export const TEXT_STYLES = keysOf(SIZES);

export function textStylePoints(style: TextStyle, textSize: TextSize): number {
  return SIZES[style][TEXT_SIZES.indexOf(textSize)]!;
}

/** How much a text style grows from one text size to another. */
export function textStyleGrowth(style: TextStyle, from: TextSize, to: TextSize): number {
  return textStylePoints(style, to) / textStylePoints(style, from);
}

/**
 * A text style's size as a multiple of the family's default font, which is `body` at the watch's own text size.
 * Measured: `caption2` in a 41mm rectangular slot is 14/16 of the published 17.5 pt.
 */
export function textStyleScale(style: TextStyle, textSize: TextSize, watchDefault: TextSize): number {
  return textStylePoints(style, textSize) / textStylePoints('body', watchDefault);
}
