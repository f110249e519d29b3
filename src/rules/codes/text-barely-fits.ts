import { quote } from '../../base/errors';
import { withoutNumbers } from '../../base/names';
import { figure } from '../figures';
import { defineRule } from '../rule';

declare module '../../model/faults' {
  interface FaultFigures {
    textBarelyFits: { text: string; spare: number; percent: number };
  }
}

export const textBarelyFits = defineRule({
  code: 'text-barely-fits',
  severity: 'note',
  summary: "Text would be cut if it were 3% wider, which is the bundled font's [error](fidelity.md#text)",
  faults: {
    textBarelyFits: {
      message: ({ text, spare, percent }) =>
        `${quote(text)} fits with ${figure(spare)} pt to spare, but the bundled font's widths can be ${percent}% out, so the watch may cut it. Leave it more room.`,
      fingerprint: ({ text }) => [withoutNumbers(text)],
      keptApartBy: ({ text }) => text,
      // Text that is cut on one watch needs no note that it barely fits on another.
      yieldsTo: 'textCut',
    },
  },
  examples: {
    bad: { view: 'Text("Harbour walk").font(.system(size: 16)).lineLimit(1).frame(width: 99)' },
    good: { view: 'Text("Harbour walk").font(.system(size: 16)).lineLimit(1).frame(width: 110)' },
  },
});
