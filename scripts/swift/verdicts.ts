/** `wrong` is wrong in silence: another value, a crash that Swift does not have, or an exception of Subdial's own. */
export type Verdict = 'right' | 'reported' | 'wrong';

export function summaryOf(verdicts: readonly Verdict[]): string {
  const share = (verdict: Verdict, words: string): string => {
    const { length } = verdicts.filter((each) => each === verdict);
    return `${length} ${words} (${((100 * length) / (verdicts.length || 1)).toFixed(1)}%)`;
  };
  return `of ${verdicts.length}: ${share('right', 'right')}, ${share('reported', 'reported')}, ${share('wrong', 'wrong in silence')}`;
}

/** Swift puts the module's name before some types' names, and each app has its own. */
export const withoutModule = (text: string): string =>
  text.replace(/\bmain\.(?=[A-Z(])|\(unknown context at \$\w+\)\.|-(?=nan\b)/g, '');

/** The commonest of some texts, each after its count. */
export function tally(texts: readonly string[], most: number): string {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  const commonest = [...counts].sort(([, a], [, b]) => b - a).slice(0, most);
  return commonest.map(([text, count]) => `${String(count).padStart(5)} ${text}`).join('\n');
}
