// Cuts Swift up as text. It does not use Subdial's parser, which is among the things being judged.

const spaces = (text: string): string => text.replace(/[^\n]/g, ' ');

function endOfComment(swift: string, start: number): number {
  if (swift[start + 1] === '/') return `${swift}\n`.indexOf('\n', start);
  let open = 0;
  for (const { 0: mark, index } of swift.slice(start).matchAll(/\/\*|\*\//g))
    if ((open += mark === '/*' ? 1 : -1) === 0) return start + index + 2;
  return swift.length;
}

function endOfString(swift: string, start: number, opener: string): number {
  const pounds = opener.replace(/["/]/g, '');
  const closer = opener.slice(pounds.length) + pounds;
  let [index, brackets] = [start + opener.length, 0];
  while (index < swift.length) {
    if (brackets > 0) {
      const inner = /^#*"/.exec(swift.slice(index, index + 4))?.[0];
      brackets += Number(swift[index] === '(') - Number(swift[index] === ')');
      index = inner ? endOfString(swift, index, inner) : index + 1;
    } else if (swift.startsWith(closer, index)) return index + closer.length;
    else if (swift.startsWith(`\\${pounds}`, index)) {
      index += pounds.length + 2;
      if (swift[index - 1] === '(' && !opener.endsWith('/')) brackets = 1;
    } else index++;
  }
  return swift.length;
}

/** Text of the same length, with spaces for comments and `_` for the inside of strings. */
export function masked(swift: string): string {
  const opening = /\/[/*]|#*"(?:"")?|#+\//g;
  let mask = '';
  for (let match; (match = opening.exec(swift)); opening.lastIndex = mask.length) {
    const { 0: opener, index } = match;
    const isComment = opener.startsWith('/');
    const end = isComment ? endOfComment(swift, index) : endOfString(swift, index, opener);
    mask += swift.slice(mask.length, index) + (isComment ? spaces(swift.slice(index, end)) : '_'.repeat(end - index));
  }
  return mask + swift.slice(mask.length);
}

const depthChange = (character: string): number =>
  Number('([{'.includes(character)) - Number(')]}'.includes(character));

/** The index of the bracket that closes the one at `start`. */
export function closerOf(mask: string, start: number): number {
  for (let index = start, depth = 0; index < mask.length; index++)
    if ((depth += depthChange(mask[index]!)) === 0) return index;
  return mask.length;
}

/** Splits where a separator is outside all brackets, strings and comments. */
export function splitOutside(swift: string, separator: string): string[] {
  const mask = masked(swift);
  const pieces: string[] = [];
  let [start, depth] = [0, 0];
  for (let index = 0; index < mask.length; index++) {
    depth += depthChange(mask[index]!);
    if (depth > 0 || !mask.startsWith(separator, index)) continue;
    pieces.push(swift.slice(start, index));
    start = index + separator.length;
  }
  return [...pieces, swift.slice(start)];
}

/** Runs of whole lines, each a declaration or a statement with the comments and attributes before it. */
export function itemsIn(swift: string): string[] {
  const items: string[] = [];
  let isOpen = false;
  for (const lines of splitOutside(swift, '\n')) {
    const code = masked(lines).trim();
    if (items.length && (isOpen || /^([.{?]|else\b|catch\b|where\b|[-+&|]+ )/.test(code)))
      items.push(`${items.pop()}\n${lines}`);
    else items.push(lines);
    const isAttribute =
      code.startsWith('@') &&
      !/\b(func|var|let|struct|class|enum|extension|protocol|actor|init|typealias)\b/.test(code);
    isOpen = !code || isAttribute || /[=,]$| [-+&|]+$/.test(code);
  }
  return items;
}

/** For a 64-bit platform with public Foundation and nothing else. */
function holds(condition: string): boolean {
  let rest = condition.replace(/\w+(\([^)]*\))?/g, (term) =>
    /^(true|canImport\(Foundation(Essentials|Internationalization)?\)|_pointerBitWidth\(_64\)|(swift|compiler)\(>=5)/.test(
      term,
    )
      ? '1'
      : '0',
  );
  const flat = (terms: string): boolean =>
    terms.split('||').some((all) => all.split('&&').every((term) => /^(1|!0)$/.test(term.trim())));
  while (/\([^()]*\)/.test(rest)) rest = rest.replace(/\(([^()]*)\)/, (_, terms: string) => (flat(terms) ? '1' : '0'));
  return flat(rest);
}

/** With `#if` settled and imports removed, so that the compiler and Subdial read the same lines. */
export function standalone(swift: string): string {
  const open: { isOn: boolean; wasOn: boolean }[] = [];
  return swift
    .split(/\r?\n/)
    .map((line) => {
      const [, directive, condition] = /^\s*#(if|elseif|else|endif)\b(.*?)(?:\/\/.*)?$/.exec(line) ?? [];
      if (!directive) return open.every(({ isOn }) => isOn) && !/^\s*(@\S+ |internal )*import /.test(line) ? line : '';
      const wasOn = directive !== 'if' && Boolean(open.pop()?.wasOn);
      const isOn = !wasOn && (directive === 'else' || holds(condition!));
      if (directive !== 'endif') open.push({ isOn, wasOn: wasOn || isOn });
      return '';
    })
    .join('\n');
}
