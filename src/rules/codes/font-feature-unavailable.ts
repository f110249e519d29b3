import { listOf, quote } from '../../base/errors';
import { defineRule } from '../rule';

declare module '../../model/faults' {
  interface FaultFigures {
    fontLacksFeatures: { font: string; features: string[] };
    fontNotHere: { name: string };
  }
}

export const fontFeatureUnavailable = defineRule({
  code: 'font-feature-unavailable',
  severity: 'warning',
  summary: 'A feature, axis or design can be neither applied nor synthesised, or Swift names a font of its own',
  faults: {
    fontLacksFeatures: {
      message: ({ font, features }) =>
        `${font} cannot give ${listOf(features)}. \`subdial fonts FILE\` lists what a font offers.`,
      fingerprint: ({ font, features }) => [font, ...features],
    },
    fontNotHere: {
      message: ({ name }) =>
        `The font ${quote(name)} is drawn in the text font, whose widths differ. Give its file as fonts.text (--font).`,
      fingerprint: ({ name }) => [name],
    },
  },
  examples: {
    bad: { view: 'Text("12").font(.custom("Harbour Sans", size: 20))' },
    good: { view: 'Text("12").font(.system(size: 20, design: .rounded))' },
  },
});
