import { quote, type Source } from '../../base/errors';
import { defineRule } from '../rule';

declare module '../../model/faults' {
  interface FaultFigures {
    /** `name` is what could not be known, and `key` what would supply it. */
    valueUnknown: { use: 'shown' | 'tested'; key: string; name: string; origin: Source };
    neverAnswered: { method: string; instead: string };
  }
}

export const unknownValue = defineRule({
  code: 'unknown-value',
  severity: 'warning',
  summary: 'The picture rests on a value that Swift [cannot know here](swift.md#values)',
  faults: {
    valueUnknown: {
      message: ({ use, key, name, origin }) =>
        `${quote(key)} cannot be known here, since it comes from ${name} (${origin.file}:${origin.line}), so ${use === 'shown' ? 'a placeholder stands in' : 'the branch with content is taken'}. Supply it as values.${key} (--set ${key}=…).`,
      fingerprint: ({ use, key, name }) => [key, name, use],
      keptApartBy: ({ origin }) => origin.file,
    },
    neverAnswered: {
      message: ({ method, instead }) =>
        `${method} gives no entry with no network and no stored data, so ${instead}. Supply what it reads in values (--set).`,
      fingerprint: ({ method }) => [method],
    },
  },
  examples: {
    bad: { view: 'Text(TideKit.Station.nearest.name)' },
    good: { view: 'Text(UserDefaults.standard.string(forKey: "station") ?? "Kiel")' },
  },
});
