import type { Modifier } from '../../../model/views';

// A key is Markdown to `Text`. Only its inline marks show.

const MARKS: Record<string, Modifier[]> = {
  '***': [{ bold: true }, { italic: true }],
  '**': [{ bold: true }],
  __: [{ bold: true }],
  '*': [{ italic: true }],
  _: [{ italic: true }],
  '~~': [{ strikethrough: true }],
  '`': [{ fontDesign: 'monospaced' }],
};
const MARKED =
  /(\*{1,3}|~~|`)(?![\s*])(.{1,500}?)(?<![\s\\])\1|(?<!\w)(_{1,2})(?!\s)(.{1,500}?)(?<!\s)\3(?!\w)|\[([^\]]{1,500})\]\(\w+:[^)]{0,500}\)/;
const LINK = /(?<!\^)\[[^\]]{1,500}\]\(\w+:[^)]{0,500}\)/;
const INFLECTED = /\^\[([^\]]{1,500})\]\(inflect: ?true\)/g;

/** English's regular plurals, which is as far as automatic agreement is followed. */
function inflected(phrase: string): string {
  if (/^1(?![\d.,])/.test(phrase) || !/^\d/.test(phrase) || /s$/.test(phrase)) return phrase;
  return /[^aeiou]y$/.test(phrase)
    ? `${phrase.slice(0, -1)}ies`
    : /(x|ch|sh)$/.test(phrase)
      ? `${phrase}es`
      : `${phrase}s`;
}

/** What is in some Markdown that `markedUp` cannot follow. */
export function lackedIn(text: string, isEnglish: () => boolean): string | undefined {
  if (LINK.test(text)) return 'the colour of a link';
  return text.search(INFLECTED) >= 0 && !isEnglish() ? 'grammatical agreement in any language but English' : undefined;
}

export function markedUp(given: string, modifiers: Modifier[] = []): { text: string; modifiers: Modifier[] }[] {
  const runs: { text: string; modifiers: Modifier[] }[] = [];
  let text = given.replace(INFLECTED, (_, phrase: string) => inflected(phrase));
  for (let found; (found = MARKED.exec(text)); text = text.slice(found.index + found[0].length)) {
    runs.push({ text: text.slice(0, found.index), modifiers });
    runs.push(
      ...markedUp(found[2] ?? found[4] ?? found[5]!, [...modifiers, ...(MARKS[found[1] ?? found[3] ?? ''] ?? [])]),
    );
  }
  return [...runs, { text, modifiers }].filter((run) => run.text);
}
