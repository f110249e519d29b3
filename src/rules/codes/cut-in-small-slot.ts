import { quote } from '../../base/errors';
import { withoutNumbers } from '../../base/names';
import type { Cut } from '../../model/faults';
import { defineRule } from '../rule';

declare module '../../model/faults' {
  interface FaultFigures {
    textCutInSmallSlot: Cut;
  }
}

export const cutInSmallSlot = defineRule({
  code: 'cut-in-small-slot',
  severity: 'note',
  summary: 'From `check`: an inline widget is cut in the small slot that a wearer can also put it in',
  faults: {
    textCutInSmallSlot: {
      message: ({ text, shown }) =>
        `A wearer can also put an inline widget in a small slot, such as Utility's topLeft, where ${quote(text)} is cut to ${quote(shown)}. Offer a shorter one in a ViewThatFits.`,
      fingerprint: ({ text }) => [withoutNumbers(text)],
      keptApartBy: ({ text }) => text,
    },
  },
  examples: {
    bad: { family: 'accessoryInline', view: 'Text("Sunset in 25 min")' },
    good: { family: 'accessoryInline', view: 'ViewThatFits { Text("Sunset in 25 min"); Text("25m") }' },
  },
});
