import { describe, textOf } from '../../eval/describe';
import { type Call, type Closure, each, type Framework, type Table } from '../../eval/framework';
import { hashOf } from '../../eval/hashing';
import { unknownNamed } from '../../eval/unknowns';
import { dynamicTypeOf } from '../../eval/value-types';
import { exactly, isOptional } from '../../types/kinds';
import { Erased, plain } from '../../values/boxes';
import { some, unwrap } from '../../values/optionals';
import { Unknown } from '../../values/unknown';
import { Metatype, type Value } from '../../values/values';
import { ARRAY, repeated } from './arrays';
import collectionsSwift from './collections.swift';
import { continuing, TASK } from './concurrency';
import concurrencySwift from './concurrency.swift';
import { GENERATED, GENERATORS } from './generated';
import { DICTIONARY, SET } from './hashed';
import { INDEXED } from './indices';
import { INTEGER } from './integers';
import languageSwift from './language.swift';
import { MATHS } from './maths';
import numbersSwift from './numbers.swift';
import randomSwift from './random.swift';
import { RANGE } from './ranges';
import { REAL } from './reals';
import { extreme, SEQUENCE } from './sequences';
import { STRING } from './strings';
import stringsSwift from './strings.swift';

function failUnless({ machine }: Call<unknown>, holds: Value, message: Closure | null): void {
  if (holds === false) machine.crash(`a check fails${message?.() ? `: ${describe(message(), machine)}` : ''}.`);
}

const FUNCTIONS: Table = {
  ...MATHS,
  ...GENERATORS,
  'min<T>(_: T, _: T...) -> T': ({ machine }, first: Value, rest: Value[]) =>
    extreme([first, ...rest], machine, false)!,
  // Of equals it gives the last.
  'max<T>(_: T, _: T...) -> T'({ machine }, first: Value, rest: Value[]) {
    const all = [first, ...rest];
    return extreme(all.some((each) => Number.isNaN(plain(each))) ? all : all.toReversed(), machine, true)!;
  },
  'repeatElement<T>(_: T, count: Int) -> [T]': repeated,
  'type<T>(of: T) -> T.Type'({ machine, at, types: [declared] }, value: Value) {
    const type =
      isOptional(declared) || value instanceof Erased
        ? value instanceof Erased
          ? value.type
          : declared
        : value instanceof Unknown
          ? undefined
          : dynamicTypeOf(value, declared, machine.program);
    return type ? new Metatype(exactly(type)) : unknownNamed('type', at, machine);
  },
  '_identityOf(_: Any) -> String': (_, object: Value) => hashOf(object),
  // What is printed is worked out, since that may change something, or crash.
  ...each('print debugPrint', (name) => ({
    [`${name}(_: Any..., separator: String?, terminator: String?) -> Void`]: () => undefined,
  })),
  ...each('dump NSLog os_log', (name) => ({ [`${name}(_ ignored: Any...)`]: () => undefined })),
  // A shipped app is built without these.
  ...each('assert assertionFailure', (name) => ({ [`${name}(_ ignored: Any...)`]: () => undefined })),
  'precondition(_: Bool, _: @autoclosure () -> String = "")': failUnless,
  ...each('fatalError preconditionFailure', (name) => ({
    [`${name}(_: Any = "") -> Never`]: ({ machine }, message: Value) =>
      machine.crash(`${name} is called${message ? `: ${describe(message, machine)}` : ''}.`),
  })),
  ...each('Checked CheckedThrowing Unsafe UnsafeThrowing', (kind) => ({
    [`with${kind}Continuation(_: (CheckedContinuation) -> Void)`]: continuing,
  })),
};

/** What a value of any type has. */
const EVERYTHING: Table<Value> = {
  'description: String': ({ held, machine, type }) => textOf(held, machine, type),
  'debugDescription: String': ({ held, machine, type }) => textOf(held, machine, type, true),
  'hashValue: Int': ({ self, machine }) =>
    [...hashOf(self, machine)].reduce(
      (hash, letter) => BigInt.asIntN(62, hash * 31n + BigInt(letter.charCodeAt(0))),
      0n,
    ),
};

const BOOL: Table<boolean> = {
  'init(_: Bool)': (_, value: boolean) => value,
  'init?(_: String)': (_, text: string) => (text === 'true' ? true : text === 'false' ? false : null),
  'static random() -> Bool': ({ machine }) => machine.random() < 0.5,
  'mutating toggle()': ({ self, become }) => become(!self),
};

const OPTIONAL: Table<Value> = {
  'init(_: Wrapped)': (_, value: Value) => some(value),
  'static none: Self': () => null,
  'static some(_: Wrapped) -> Self': (_, value: Value) => some(value),
  'map<T>(_: (Wrapped) -> T) -> T?': ({ self }, transform: Closure) =>
    self === null ? null : some(transform(unwrap(self))),
  'flatMap<T>(_: (Wrapped) -> T?) -> T?': ({ self }, transform: Closure) =>
    self === null ? null : transform(unwrap(self)),
};

export const standard: Framework = {
  name: 'The standard library',
  swift: [languageSwift, numbersSwift, randomSwift, stringsSwift, collectionsSwift, concurrencySwift],
  tables: {
    Bool: BOOL,
    BinaryInteger: INTEGER,
    FloatingPoint: REAL,
    Optional: OPTIONAL,
    Sequence: { ...SEQUENCE, ...INDEXED },
    ...GENERATED,
    Array: ARRAY,
    Dictionary: DICTIONARY,
    Set: SET,
    Range: RANGE,
    String: STRING,
    Task: TASK,
    _Everything: EVERYTHING,
  },
  functions: FUNCTIONS,
};
