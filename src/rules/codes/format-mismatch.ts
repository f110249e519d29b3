import { quote } from '../../base/errors';
import { defineRule } from '../rule';

declare module '../../model/faults' {
  interface FaultFigures {
    argumentUnsuited: Specifier & { wanted: string; index: number; given: string | undefined };
    substitutionUnusable: Specifier;
  }
}

interface Specifier {
  key: string;
  file: string | undefined;
  specifier: string;
}

const named = ({ key, file, specifier }: Specifier): string =>
  `In ${quote(key)}${file ? ` of ${file}` : ''}, ${specifier}`;

export const formatMismatch = defineRule({
  code: 'format-mismatch',
  severity: 'error',
  summary: "A translation's format does not suit its arguments",
  faults: {
    argumentUnsuited: {
      message: ({ wanted, index, given = 'not given', ...specifier }) =>
        `${named(specifier)} needs ${wanted}, but args[${index}] is ${given}. The watch would show nonsense, or crash. Correct one or the other.`,
      fingerprint: ({ key, specifier }) => [key, specifier],
      keptApartBy: ({ file, given }) => [file, given],
    },
    substitutionUnusable: {
      message: (specifier) => `${named(specifier)} has no rule, or one that leads back to itself. Correct it in Xcode.`,
      fingerprint: ({ key, specifier }) => [key, specifier],
      keptApartBy: ({ file }) => file,
    },
  },
  examples: {
    bad: {
      files: {
        'en.lproj/Localizable.strings': '"To %@" = "To %@";',
        'de.lproj/Localizable.strings': '"To %@" = "Nach %d";',
      },
      view: 'Text("To \\("Kiel")")',
    },
    good: {
      files: {
        'en.lproj/Localizable.strings': '"To %@" = "To %@";',
        'de.lproj/Localizable.strings': '"To %@" = "Nach %@";',
      },
      view: 'Text("To \\("Kiel")")',
    },
  },
});
