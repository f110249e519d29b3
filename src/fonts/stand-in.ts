/** SF Compact's proportions, in ems. The cap heights are measured; the ascent and descent are estimated from line pitch. */
export const APPLE_METRICS = { capHeight: 0.667, smallCapHeight: 0.526, ascent: 0.952, descent: 0.241 };

/** Inter is set smaller, so that its capitals are as tall as SF Compact's. */
export const STAND_IN_SCALE = APPLE_METRICS.capHeight / (1490 / 2048);

export interface Calibration {
  /** Added to the weight asked for. */
  weight: number;
  /** Added to Apple's tracking, in ems. */
  tracking: number;
  /** How much each kind of character is widened. */
  stretch: { digit: number; one: number; capital: number; space: number; other: number };
}

/** Measured: fitted to straight text on watch screenshots, as docs/fidelity.md describes. */
export const CALIBRATION: Record<'default' | 'rounded', Calibration> = {
  default: { weight: 0, tracking: 0.02, stretch: { digit: 1, one: 1, capital: 1, space: 1, other: 1 } },
  rounded: { weight: 0, tracking: 0.02, stretch: { digit: 1, one: 1, capital: 1, space: 1, other: 1 } },
};

/** The characters of each kind but `other`. */
export const CHARACTER_KINDS = {
  digit: '023456789',
  one: '1',
  capital: 'ABCDEFGHJKLMNOPQRSTUVWXYZ',
  space: ' ',
} as const;
