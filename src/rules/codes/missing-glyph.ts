import { listOf } from '../../base/errors';
import { defineRule } from '../rule';

declare module '../../model/faults' {
  interface FaultFigures {
    glyphsMissing: { graphemes: string[]; packages: string[] };
    fontLacksNumerals: { font: string; numerals: string[] };
  }
}

const MOST_NAMED = 5;

const codePoint = (grapheme: string): string =>
  `U+${grapheme.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;

export const missingGlyph = defineRule({
  code: 'missing-glyph',
  severity: 'warning',
  summary: 'No font has a character. The message has the line that installs one',
  faults: {
    glyphsMissing: {
      message({ graphemes, packages }) {
        const named = graphemes
          .slice(0, MOST_NAMED)
          .map((grapheme) => `${JSON.stringify(grapheme)} (${codePoint(grapheme)})`);
        const more = graphemes.length > MOST_NAMED ? ` and ${graphemes.length - MOST_NAMED} more` : '';
        return `No font has ${named.join(', ')}${more}, so a box of a likely width stands in. Run \`npm install -D ${packages.join(' ')}\`, or add a font to fonts.fallback (--fallback-font).`;
      },
      fingerprint: ({ graphemes }) => [graphemes.join('')],
    },
    fontLacksNumerals: {
      message: ({ font, numerals }) =>
        `${font} has no ${listOf(numerals, 'or')}, so a fallback font is shown. Use a file that has the Latin range.`,
      fingerprint: ({ font, numerals }) => [font, numerals.join('')],
    },
  },
  examples: {
    bad: { view: 'Text("\\u{10FF00} 12")' },
    good: { view: 'Text("\\(Image(systemName: "heart.fill")) 12")' },
  },
});
