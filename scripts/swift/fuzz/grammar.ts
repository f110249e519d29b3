// Reads the files in topics/. An entry starts in the margin, and is a Swift declaration or a rule:
//
//   Int → «[E]».count       an expression that has this type by itself
//   ~N → «~N» + «~N»        one that has it only where that type is expected
//   =[T] → [«=T»]           a literal, which also needs the type to be expected
//   Statements → …          some lines that call `show`, which go on in indented lines
//
// «T», «~T» and «=T» are holes for those three sorts, and «~T; x: N» also lets the hole use `x`. ‹a|b› is a choice of
// text. A capital letter by itself stands for one of the types in `CLASSES`, the same one all through the rule.
import { readdirSync, readFileSync } from 'node:fs';

export type Sort = '' | '~' | '=';

export interface Rule {
  topic: string;
  sort: Sort;
  type: string;
  template: string;
}

const words = (text: string): string[] => text.split(' ');

// A type is listed more than once to make it more likely.
const INTEGERS = words('Int Int Int Int Int Int UInt8 Int8 Int16 UInt16 Int32 UInt32 Int64 UInt');
const FLOATS = words('Double Double Double Float CGFloat');
const NUMBERS = [...INTEGERS, ...FLOATS, ...FLOATS, ...FLOATS, ...FLOATS];
const ELEMENTS = words('Int Int Int Double Double String String Float CGFloat UInt8 Character Level');
const THINGS = [...ELEMENTS, ...words('Bool Point Mood Int? Double? [Int] [Double]')];

export const CLASSES: Record<string, readonly string[]> = {
  I: INTEGERS,
  J: INTEGERS,
  F: FLOATS,
  G: FLOATS,
  N: NUMBERS,
  M: NUMBERS,
  S: words('Int Int Double Double Float CGFloat Int8 Int32'),
  /** Comparable and hashable. */
  E: ELEMENTS,
  D: ELEMENTS,
  K: words('String String Int Level'),
  /** Hashable. */
  T: THINGS,
  U: THINGS,
};

export const TYPE_VARIABLE = new RegExp(String.raw`(?<![\w"%])[${Object.keys(CLASSES).join('')}](?![\w"])`, 'g');

const FOLDER = new URL('topics/', import.meta.url);
const RULE = /^([~=]?)(\S.*?) →\s(.*)$/s;

const entries = readdirSync(FOLDER)
  .sort()
  .flatMap((file) =>
    readFileSync(new URL(file, FOLDER), 'utf8')
      .replace(/^\/\/.*\n/gm, '')
      .split(/\n+(?=[^\s}])/)
      .map((text) => ({ topic: file.replace(/\.txt$/, ''), text: text.trim() })),
  );

export const RULES = entries.flatMap(({ topic, text }): Rule[] => {
  const [, sort, type, template] = RULE.exec(text) ?? [];
  return type ? [{ topic, sort: sort as Sort, type, template: template!.replace(/^ {2}/gm, '') }] : [];
});

/** An extension of one of Swift's types is needed for its members, and any other declaration for its own name. */
function namesThatNeed(text: string): string[] {
  const [, keyword, name] = /\b(struct|class|enum|protocol|func|extension|typealias|operator) ([^\s(<:]+)/.exec(text)!;
  const isOwn = entries.some((each) => /^(?:struct|class|enum|protocol) (\w+)/.exec(each.text)?.[1] === name);
  if (keyword !== 'extension' || isOwn) return [name!];
  return [...text.matchAll(/(?:func|var) (\w+)|subscript\((\w+)/g)].map((match) => (match[1] ?? match[2])!);
}

const DECLARATIONS = entries
  .filter(({ text }) => text && !RULE.test(text))
  .map(({ text }) => ({ text, names: namesThatNeed(text) }));

/** The declarations that some Swift uses, and those that they use. */
export function declarationsFor(swift: string): string[] {
  const used = new Set(swift.match(/\w+|[-+*/%<>=~]+/g));
  const needed = DECLARATIONS.filter(({ names }) => names.some((name) => used.has(name))).map(({ text }) => text);
  return needed.every((text) => swift.includes(text)) ? needed : declarationsFor([swift, ...needed].join('\n'));
}

export type Bindings = Record<string, string>;

/** What the type variables must be for a rule to give a type. */
function unify(pattern: string, type: string): Bindings | undefined {
  const [variable] = pattern.match(TYPE_VARIABLE) ?? [];
  if (!variable) return pattern === type ? {} : undefined;
  for (const choice of new Set(CLASSES[variable]!.filter((each) => type.includes(each)))) {
    const rest = unify(pattern.replace(new RegExp(`\\b${variable}\\b`, 'g'), choice), type);
    if (rest) return { [variable]: choice, ...rest };
  }
  return undefined;
}

const matches = new Map<string, { rule: Rule; bindings: Bindings }[]>();

export function rulesFor(type: string): { rule: Rule; bindings: Bindings }[] {
  if (!matches.has(type))
    matches.set(
      type,
      RULES.flatMap((rule) => {
        const bindings = unify(rule.type, type);
        return bindings ? [{ rule, bindings }] : [];
      }),
    );
  return matches.get(type)!;
}
