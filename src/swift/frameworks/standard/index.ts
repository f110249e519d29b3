import { typeOf } from '../../eval/coercion';
import { describe } from '../../eval/describe';
import { hashOf, isLess } from '../../eval/equality';
import { type Call, type Closure, each, type Framework, type Table } from '../../eval/framework';
import { operate } from '../../eval/operators';
import { elementsOf } from '../../eval/sequences';
import { unknownNamed } from '../../eval/unknowns';
import { Unknown } from '../../values/unknown';
import { Metatype, Thing, Tuple, type Value } from '../../values/values';
import { COLLECTIONS, repeated } from './collections';
import { continuing, TASK } from './concurrency';
import concurrencySwift from './concurrency.swift';
import declarationsSwift from './declarations.swift';
import { MATHS, NUMBERS } from './numbers';
import { extreme, SEQUENCE } from './sequences';
import { SCALARS, STRING } from './strings';

/** A sequence that is worked out as it is read. */
class Generated extends Thing {
  readonly typeName = 'Sequence';

  constructor(override readonly elements: () => Iterable<Value>) {
    super();
  }
}

function stride({ machine }: Call<unknown>, from: Value, end: Value, by: bigint | number, through: boolean): Value {
  const unknown = ([from, end, by] as Value[]).find((each) => each instanceof Unknown);
  if (unknown) return unknown;
  if (by == 0) machine.crash('a stride of zero never ends.');
  return new Generated(function* () {
    for (let index = 0n; ; index++) {
      const value = operate('+', from, operate('*', by, index, machine), machine);
      const [early, late] = by > 0 ? [value, end] : [end, value];
      if (through ? isLess(late, early, machine) : !isLess(early, late, machine)) return;
      yield value;
    }
  });
}

function failUnless({ machine }: Call<unknown>, holds: Value, message: Closure | null): void {
  if (holds === false) machine.crash(`a check fails${message?.() ? `: ${describe(message(), machine)}` : ''}.`);
}

const FUNCTIONS: Table = {
  ...MATHS,
  ...SCALARS,
  'min<T>(_: T, _: T...) -> T': ({ machine }, first: Value, rest: Value[]) =>
    extreme([first, ...rest], machine, false)!,
  'max<T>(_: T, _: T...) -> T': ({ machine }, first: Value, rest: Value[]) => extreme([first, ...rest], machine, true)!,
  'stride<T>(from: T, to: T, by: T)': (call, from: Value, to: Value, by: number) => stride(call, from, to, by, false),
  'stride<T>(from: T, through: T, by: T)': (call, from: Value, to: Value, by: number) =>
    stride(call, from, to, by, true),
  'zip(_: Sequence, _: Sequence)': ({ machine }, first: Value, second: Value) =>
    new Generated(function* () {
      const others = elementsOf(second, machine)[Symbol.iterator]();
      for (const item of elementsOf(first, machine)) {
        const other = others.next();
        if (other.done) return;
        yield new Tuple([item, other.value]);
      }
    }),
  'sequence<T>(first: T, next: (T) -> T?)': (_, first: Value, next: Closure) =>
    new Generated(function* () {
      for (let item = first; item !== null; item = item instanceof Unknown ? null : next(item)) yield item;
    }),
  'repeatElement(_: Any, count: Int)': repeated,
  'type(of: Any)'({ machine, at }, value: Value) {
    const type = typeOf(value, machine.program);
    return type ? new Metatype(type) : unknownNamed('type', at, machine);
  },
  ...each('print debugPrint dump NSLog os_log', (name) => ({ [`${name}(_ ignored: Any...)`]: () => undefined })),
  // A shipped app is built without these.
  ...each('assert assertionFailure', (name) => ({ [`${name}(_ ignored: Any...)`]: () => undefined })),
  'precondition(_: Bool, _: @autoclosure () -> String = "")': failUnless,
  ...each('fatalError preconditionFailure', (name) => ({
    [`${name}(_: Any = "")`]: ({ machine }, message: Value) =>
      machine.crash(`${name} is called${message ? `: ${describe(message, machine)}` : ''}.`),
  })),
  ...each('Checked CheckedThrowing Unsafe UnsafeThrowing', (kind) => ({
    [`with${kind}Continuation(_: (CheckedContinuation) -> Void)`]: continuing,
  })),
  ...each('macroFile macroFileID macroFilePath macroFunction', (name) => ({ [`${name}()`]: () => '' })),
  ...each('macroLine macroColumn', (name) => ({
    [`${name}()`]: ({ at }) => BigInt(at.file.sourceAt(at.start)[name === 'macroLine' ? 'line' : 'column']),
  })),
};

/** What a value of any type has. */
const EVERYTHING: Table<Value> = {
  'description: String': ({ self, machine }) => describe(self, machine),
  'debugDescription: String': ({ self, machine }) => describe(self, machine),
  'hashValue: Int': ({ self }) =>
    [...hashOf(self)].reduce((hash, letter) => BigInt.asIntN(62, hash * 31n + BigInt(letter.charCodeAt(0))), 0n),
};

export const standard: Framework = {
  name: 'The standard library',
  swift: [concurrencySwift, declarationsSwift],
  tables: { ...NUMBERS, ...COLLECTIONS, Sequence: SEQUENCE, String: STRING, Task: TASK, _Everything: EVERYTHING },
  functions: FUNCTIONS,
};
