import { quote } from '../../base/errors';
import { didYouMean } from '../../base/names';
import { defineRule } from '../rule';

declare module '../../model/faults' {
  interface FaultFigures {
    notTranslated: { key: string; language: string; table: string };
    keyUnknown: { key: string; table: string; hasTable: boolean; nearest: string | undefined };
  }
}

export const missingTranslation = defineRule({
  code: 'missing-translation',
  severity: 'warning',
  summary: "A key is not in the app's table for this language",
  faults: {
    notTranslated: {
      message: ({ key, language, table }) =>
        `${table} has no ${quote(key)} in ${language}, so the wearer sees it untranslated, or as its key. Translate it.`,
      fingerprint: ({ key, language, table }) => [table, key, language],
    },
    keyUnknown: {
      message: ({ key, table, hasTable, nearest }) =>
        hasTable
          ? `${table} has no key ${quote(key)}, so the key is shown.${didYouMean(nearest) || ' Add it, or give plain text.'}`
          : `There is no table ${quote(table)} in the assets folder, so the key ${quote(key)} is shown. Give the app's folder as the assets option (--assets).`,
      fingerprint: ({ key, table }) => [table, key],
    },
  },
  examples: {
    bad: {
      files: {
        'en.lproj/Localizable.strings': '"tide.high" = "High";',
        'de.lproj/Localizable.strings': '"tide.low" = "Ebbe";',
      },
      view: 'Text("tide.high")',
    },
    good: {
      files: {
        'en.lproj/Localizable.strings': '"tide.high" = "High";',
        'de.lproj/Localizable.strings': '"tide.high" = "Flut";',
      },
      view: 'Text("tide.high")',
    },
  },
});
