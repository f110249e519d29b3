import { listOf, quote } from '../../base/errors';
import { withoutNumbers } from '../../base/names';
import type { Cut } from '../../model/faults';
import { figure } from '../figures';
import { defineRule } from '../rule';

declare module '../../model/faults' {
  interface FaultFigures {
    textCut: Cut & { cause: keyof typeof ADVICE };
  }
}

const ADVICE = {
  lines: 'It has more lines than there is room for.',
  provider: 'Shorten it, or give it a shortText.',
  view: 'Shorten it, let it shrink with minimumScaleFactor, or offer a shorter one in a ViewThatFits.',
  shrunkView: 'Shorten it, lower its minimumScaleFactor, or offer a shorter one in a ViewThatFits.',
  label: 'The face sets this text itself, so shorten it, or offer a shorter one in a ViewThatFits.',
  style: 'Use a shorter style, or give it more room.',
};

/** How many of the ways that a text is cut a finding spells out. */
const MOST_WAYS = 4;

export const textTruncated = defineRule({
  code: 'text-truncated',
  severity: 'warning',
  summary: 'Text is cut. `cut` has the whole `text`, what is `shown`, and the points `over`',
  faults: {
    textCut: {
      message: ({ text, shown, over, cause }) =>
        `${quote(text)} is cut to ${quote(shown)}, ${figure(over)} pt over. ${ADVICE[cause]}`,
      messageOfCuts({ text, cause }, cuts) {
        const ways = cuts
          .slice(0, MOST_WAYS)
          .map(({ shown, devices, over }) => `to ${quote(shown)} on ${listOf(devices)}, ${figure(over)} pt over`);
        const more = cuts.length - ways.length;
        return `${quote(text)} is cut ${ways.join('; ')}${more ? `; and in ${more} more ways` : ''}. ${ADVICE[cause]}`;
      },
      cut: ({ text, shown, over }) => ({ text, shown, over }),
      fingerprint: ({ text }) => [withoutNumbers(text)],
      keptApartBy: ({ text }) => text,
    },
  },
  examples: {
    bad: { view: 'Text("High water at the harbour").lineLimit(1)' },
    good: { view: 'Text("High water at the harbour").lineLimit(1).minimumScaleFactor(0.5)' },
  },
});
