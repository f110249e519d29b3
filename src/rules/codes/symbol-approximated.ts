import { defineRule } from '../rule';

declare module '../../model/faults' {
  interface FaultFigures {
    symbolInOneColor: { mode: string };
  }
}

export const symbolApproximated = defineRule({
  code: 'symbol-approximated',
  severity: 'note',
  summary: 'A look-alike symbol lacks the layers or colours that were asked for',
  faults: {
    symbolInOneColor: {
      message: ({ mode }) =>
        `Subdial's look-alike of this symbol has no ${mode} form, so it is drawn in one colour. The watch may show more.`,
      fingerprint: ({ mode }) => [mode],
    },
  },
  examples: {
    bad: { view: 'Image(systemName: "heart").symbolRenderingMode(.multicolor)' },
    good: { view: 'Image(systemName: "heart").foregroundStyle(.red)' },
  },
});
