import { toUtf8 } from '../../../../base/bytes';
import { each, type Table } from '../../../eval/framework';
import { type Range, Thing } from '../../../values/values';

const SCALAR_COUNT = 0x110000;

function* everyScalar(): Iterable<number> {
  for (let code = 0; code < SCALAR_COUNT; code++) yield code;
}

export class CharacterSet extends Thing {
  readonly typeName = 'CharacterSet';
  private found: number[] | undefined;

  constructor(
    readonly has: (scalar: string) => boolean,
    /** In order, the codes at which a run of its members may start or stop. */
    private readonly possibleEdges: () => Iterable<number>,
    /** For one that was made by listing them. */
    readonly scalars?: readonly string[],
  ) {
    super();
  }

  /** Where its runs do start and stop. A named set is searched for them, so only when sets are compared. */
  get edges(): number[] {
    if (this.found) return this.found;
    const edges: number[] = [];
    for (const code of this.possibleEdges())
      if (code < SCALAR_COUNT && this.has(String.fromCodePoint(code)) === (edges.length % 2 === 0)) edges.push(code);
    return (this.found = edges);
  }

  override identity(): string {
    return this.edges.join();
  }
}

const inOrder = (codes: number[]): number[] => codes.sort((a, b) => a - b);

const NAMED = {
  whitespaces: /[\p{Zs}\t\u200b]/u,
  newlines: /[\n-\r\u0085\u2028\u2029]/,
  whitespacesAndNewlines: /[\p{Z}\t-\r\u0085\u200b]/u,
  controlCharacters: /[\p{Cc}\p{Cf}]/u,
  decimalDigits: /\p{Nd}/u,
  letters: /[\p{L}\p{M}]/u,
  lowercaseLetters: /\p{Ll}/u,
  uppercaseLetters: /[\p{Lu}\p{Lt}]/u,
  capitalizedLetters: /\p{Lt}/u,
  nonBaseCharacters: /\p{M}/u,
  alphanumerics: /[\p{L}\p{M}\p{N}]/u,
  punctuationCharacters: /\p{P}/u,
  symbols: /\p{S}/u,
  urlQueryAllowed: /[\w!$&-/:;=?@~]/,
  urlFragmentAllowed: /[\w!$&-/:;=?@~]/,
  urlPathAllowed: /[\w!$&-/:=@~]/,
  urlHostAllowed: /[\w!$&-.;=~]/,
  urlUserAllowed: /[\w!$&-.;=~]/,
  urlPasswordAllowed: /[\w!$&-.;=~]/,
};

function listing(scalars: readonly string[]): CharacterSet {
  const set = new Set(scalars);
  const around = (scalar: string): number[] => [scalar.codePointAt(0)!, scalar.codePointAt(0)! + 1];
  return new CharacterSet(
    (scalar) => set.has(scalar),
    () => inOrder(scalars.flatMap(around)),
    scalars,
  );
}

function spanning({ lower, upper, closed }: Range): CharacterSet {
  const [first = 0, last = 0] = [lower, upper].map((end) => (end as string).codePointAt(0));
  return new CharacterSet(
    (scalar) => scalar.codePointAt(0)! >= first && scalar.codePointAt(0)! < last + Number(closed),
    () => [first, last + Number(closed)],
  );
}

const combined =
  (keeps: (inSelf: boolean, inOther: boolean) => boolean) =>
  ({ self }: { self: CharacterSet }, other: CharacterSet): CharacterSet =>
    new CharacterSet(
      (scalar) => keeps(self.has(scalar), other.has(scalar)),
      () => inOrder([...self.edges, ...other.edges]),
    );

export const CHARACTER_SET: Table<CharacterSet> = {
  'init()': () => listing([]),
  'init(charactersIn: String)': (_, characters: string) => listing([...characters]),
  'init(charactersIn: Range<Unicode.Scalar>)': (_, range: Range) => spanning(range),
  'init(arrayLiteral: Unicode.Scalar...)': (_, scalars: string[]) => listing(scalars),
  ...each(Object.keys(NAMED), (name) => {
    const set = new CharacterSet((scalar) => NAMED[name as 'letters'].test(scalar), everyScalar);
    return { [`static ${name}: CharacterSet`]: () => set };
  }),
  'inverted: CharacterSet': ({ self }) =>
    new CharacterSet(
      (scalar) => !self.has(scalar),
      () => [0, ...self.edges],
    ),
  'union(_: CharacterSet) -> CharacterSet': combined((a, b) => a || b),
  'intersection(_: CharacterSet) -> CharacterSet': combined((a, b) => a && b),
  'subtracting(_: CharacterSet) -> CharacterSet': combined((a, b) => a && !b),
  'contains(_: Unicode.Scalar) -> Bool': ({ self }, scalar: string) => self.has(scalar),
  'isSuperset(of: CharacterSet) -> Bool': (call, other: CharacterSet) =>
    other.scalars?.every(call.self.has) ?? !combined((a, b) => b && !a)(call, other).edges.length,
  'isDisjoint(with: CharacterSet) -> Bool'(call, other: CharacterSet) {
    const meets = call.self.scalars?.some(other.has) ?? other.scalars?.some(call.self.has);
    return !(meets ?? combined((a, b) => a && b)(call, other).edges.length);
  },
};

/** What is not ASCII is escaped, whatever is allowed. */
export function percentEncoded(text: string, isAllowed: (scalar: string) => boolean): string {
  const escape = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  return text.replace(/[^]/gu, (scalar) =>
    scalar < '\x80' && isAllowed(scalar) ? scalar : Array.from(toUtf8(scalar), escape).join(''),
  );
}

export function percentDecoded(text: string): string | null {
  try {
    return decodeURIComponent(text);
  } catch {
    return null;
  }
}
