import { quote } from '../../base/errors';
import { didYouMean } from '../../base/names';
import { defineRule } from '../rule';

declare module '../../model/faults' {
  interface FaultFigures {
    symbolUnknown: { name: string; nearest: string | undefined };
  }
}

export const unknownSymbol = defineRule({
  code: 'unknown-symbol',
  severity: 'warning',
  summary: 'There is no symbol of that name',
  faults: {
    symbolUnknown: {
      message: ({ name, nearest }) =>
        `Subdial has no symbol ${quote(name)}, so a box stands in.${didYouMean(nearest)} Supply your own with the symbols option (--symbols).`,
      fingerprint: ({ name }) => [name],
    },
  },
  examples: {
    bad: { view: 'Image(systemName: "haert.fill")' },
    good: { view: 'Image(systemName: "heart.fill")' },
  },
});
