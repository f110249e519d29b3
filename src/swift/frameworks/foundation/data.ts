import { concatenate, fromBase64, fromLatin1, toBase64, toLatin1, toUtf8 } from '../../../base/bytes';
import { type Call, each, type Table } from '../../eval/framework';
import type { Machine } from '../../eval/machine';
import { itemsOf } from '../../eval/sequences';
import { unknownNamed } from '../../eval/unknowns';
import { plain, SizedNumber } from '../../values/boxes';
import { caseName, caseNames } from '../../values/cases';
import { Unknown } from '../../values/unknown';
import { Range, Thing, type Value } from '../../values/values';

/** `Data`. A slice keeps the indices that it had in the whole. */
export class Bytes extends Thing {
  readonly typeName = 'Data';

  constructor(
    private readonly held: Uint8Array,
    readonly start = 0,
  ) {
    super();
  }

  get bytes(): Uint8Array {
    return this.held;
  }

  get isEmpty(): boolean {
    return this.held.length === 0;
  }

  override identity(): string {
    return fromLatin1(this.held);
  }

  override describe(): string {
    return `${this.bytes.length} bytes`;
  }

  override elements(): Value[] {
    return Array.from(this.bytes, (byte) => new SizedNumber('UInt8', BigInt(byte)));
  }
}

/** One of `values` as JSON. A person wrote it, so a decoder forgives what `values` does, such as a date in ISO 8601. */
export class SuppliedBytes extends Bytes {}

function made(bytes: Uint8Array, machine: Machine, start = 0): Bytes {
  machine.allocate(bytes.length);
  return new Bytes(bytes, start);
}

/** Works on the bytes of any sequence, unless one of them is not known. */
function withBytes(sequence: Value, machine: Machine, work: (bytes: Uint8Array) => Value): Value {
  if (sequence instanceof Bytes) return work(sequence.bytes);
  const items = itemsOf(sequence, machine);
  return items.find((item) => item instanceof Unknown) ?? work(Uint8Array.from(items, (item) => Number(plain(item))));
}

/** As offsets into its bytes. */
function spanIn({ self, machine }: Call<Bytes>, { lower, upper, closed }: Range): [number, number] {
  const end = self.start + self.bytes.length;
  const [from, to] = [Number(lower ?? self.start), upper === null ? end : Number(upper) + Number(closed)];
  if (from < self.start || from > to || to > end)
    machine.crash(`the range ${from}..<${to} is outside this Data, whose indices are ${self.start}..<${end}.`);
  return [from - self.start, to - self.start];
}

const offsetOf = (call: Call<Bytes>, index: bigint): number => spanIn(call, new Range(index, index, true))[0];
const indexAt = ({ start }: Bytes, offset: number): Value => (offset < 0 ? null : BigInt(start + offset));

function slice({ bytes, start }: Bytes, from: number, to = bytes.length): Bytes {
  return new Bytes(bytes.subarray(from, to), start + from);
}

function replaced({ self, machine }: Call<Bytes>, [from, to]: [number, number], added: Value): Value {
  return withBytes(added, machine, (bytes) =>
    made(concatenate([self.bytes.subarray(0, from), bytes, self.bytes.subarray(to)]), machine, self.start),
  );
}

function append(call: Call<Bytes>, added: Value): void {
  const { length } = call.self.bytes;
  call.become(replaced(call, [length, length], added));
}

/** For an entry that takes a count of bytes, which is cut to as many as there are. */
function counted(part: (self: Bytes, count: number, rest: number) => Bytes) {
  return ({ self, machine }: Call<Bytes>, wanted: bigint): Bytes => {
    if (wanted < 0n) machine.crash(`a count of ${wanted} is negative.`);
    const count = Math.min(Number(wanted), self.bytes.length);
    return part(self, count, self.bytes.length - count);
  };
}

function filled({ machine }: Call<unknown>, byte: bigint, count: bigint): Bytes {
  if (count < 0n) machine.crash(`a count of ${count} is negative.`);
  machine.allocate(Number(count));
  return new Bytes(new Uint8Array(Number(count)).fill(Number(byte)));
}

export function bytesOfBase64(text: string): Bytes | null {
  return text.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(text) ? new Bytes(fromBase64(text)) : null;
}

function decodedBase64(text: string, options: Value): Value {
  return bytesOfBase64(caseNames(options).length ? text.replace(/[^A-Za-z\d+/=]/g, '') : text);
}

const removed = (call: Call<Bytes>, lower: bigint, upper: bigint): void =>
  call.become(slice(call.self, ...spanIn(call, new Range(lower, upper, false))));
const endOf = ({ start, bytes }: Bytes): bigint => BigInt(start + bytes.length);

export const DATA: Table<Bytes> = {
  'init()': () => new Bytes(new Uint8Array()),
  'init(capacity: Int)': () => new Bytes(new Uint8Array()),
  'init(count: Int)': (call, count: bigint) => filled(call, 0n, count),
  'init(repeating: UInt8, count: Int)': filled,
  ...each<Bytes>(['[UInt8]', 'Sequence'], (type) => ({
    [`init(_: ${type})`]: ({ machine }, items: Value) => withBytes(items, machine, (bytes) => new Bytes(bytes)),
    [`mutating append(contentsOf: ${type})`]: append,
  })),
  'init(_: Data)': (_, data: Bytes) => (data.start ? new Bytes(data.bytes) : data),
  'init(_supplied: String)': (_, text: string) => new SuppliedBytes(toUtf8(text)),
  'init?(base64Encoded: String, options: Base64DecodingOptions = [])': (_, text: string, options: Value) =>
    decodedBase64(text, options),
  'init?(base64Encoded: Data, options: Base64DecodingOptions = [])': (_, { bytes }: Bytes, options: Value) =>
    decodedBase64(fromLatin1(bytes), options),
  'base64EncodedString() -> String': ({ self }) => toBase64(self.bytes),
  'base64EncodedData() -> Data': ({ self, machine }) => made(toUtf8(toBase64(self.bytes)), machine),
  'count: Int': ({ self }) => BigInt(self.bytes.length),
  'isEmpty: Bool': ({ self }) => self.isEmpty,
  'startIndex: Int': ({ self }) => BigInt(self.start),
  'endIndex: Int': ({ self }) => endOf(self),
  'indices: Range<Int>': ({ self }) => new Range(BigInt(self.start), endOf(self), false),
  'firstIndex(of: UInt8) -> Int?': ({ self }, byte: bigint) => indexAt(self, self.bytes.indexOf(Number(byte))),
  'lastIndex(of: UInt8) -> Int?': ({ self }, byte: bigint) => indexAt(self, self.bytes.lastIndexOf(Number(byte))),
  'subscript(_: Int) -> UInt8': {
    get: (call, index: bigint) => BigInt(call.self.bytes[offsetOf(call, index)]!),
    set: (call, byte: Value, index: bigint) => replaced(call, spanIn(call, new Range(index, index, true)), [byte]),
  },
  'subscript(_: Range<Int>) -> Data': {
    get: (call, range: Range) => slice(call.self, ...spanIn(call, range)),
    set: (call, data: Value, range: Range) => replaced(call, spanIn(call, range), data),
  },
  'subdata(in: Range<Int>) -> Data': (call, range: Range) =>
    new Bytes(call.self.bytes.subarray(...spanIn(call, range))),
  'prefix(_: Int) -> Data': counted((self, count) => slice(self, 0, count)),
  'suffix(_: Int) -> Data': counted((self, _, rest) => slice(self, rest)),
  'dropFirst(_: Int = 1) -> Data': counted((self, count) => slice(self, count)),
  'dropLast(_: Int = 1) -> Data': counted((self, _, rest) => slice(self, 0, rest)),
  'mutating append(_: UInt8)': (call, byte: Value) => append(call, [byte]),
  'mutating append(_: Data)': append,
  'mutating replaceSubrange(_: Range<Int>, with: Sequence)': (call, range: Range, added: Value) =>
    call.become(replaced(call, spanIn(call, range), added)),
  'mutating removeFirst(_: Int)': (call, count: bigint) =>
    removed(call, BigInt(call.self.start) + count, endOf(call.self)),
  'mutating removeLast(_: Int)': (call, count: bigint) =>
    removed(call, BigInt(call.self.start), endOf(call.self) - count),
  'static +(_: Data, _: Data) -> Data': ({ machine }, first: Bytes, second: Bytes) =>
    made(concatenate([first.bytes, second.bytes]), machine, first.start),
};

/** Nothing, if they are not UTF-8. */
export function strictUtf8(bytes: Uint8Array): string | null {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

function toUtf16(text: string, isLittle: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) view.setUint16(index * 2, text.charCodeAt(index), isLittle);
  return new Uint8Array(view.buffer);
}

function fromUtf16(bytes: Uint8Array, isLittle: boolean): string {
  const little = isLittle ? bytes : bytes.map((_, index) => bytes[index ^ 1] ?? 0);
  return new TextDecoder('utf-16le').decode(little.subarray(0, bytes.length & ~1));
}

interface Encoding {
  write(text: string): Uint8Array | null;
  read(bytes: Uint8Array): string | null;
}

const oneByte = (beyond: RegExp): Encoding => ({
  write: (text) => (beyond.test(text) ? null : toLatin1(text)),
  read: (bytes) => (beyond.test(fromLatin1(bytes)) ? null : fromLatin1(bytes)),
});

const twoBytes = (isLittle: boolean): Encoding => ({
  write: (text) => toUtf16(text, isLittle),
  read: (bytes) => fromUtf16(bytes, isLittle),
});

const ENCODINGS: Record<string, Encoding> = {
  utf8: { write: toUtf8, read: strictUtf8 },
  ascii: oneByte(/\P{ASCII}/u),
  isoLatin1: oneByte(/[\u0100-\uffff]/),
  utf16LittleEndian: twoBytes(true),
  utf16BigEndian: twoBytes(false),
  utf16: { write: (text) => toUtf16(`\ufeff${text}`, true), read: (bytes) => fromUtf16(bytes, bytes[0] === 0xff) },
};

const encodingOf = (value: Value): Encoding => ENCODINGS[caseName(value)!.replace('unicode', 'utf16')]!;

const decoded = ({ machine }: Call<unknown>, data: Value, encoding: Value): Value =>
  withBytes(data, machine, encodingOf(encoding).read);

export const STRING_BYTES: Table<string> = {
  'init?(data: Data, encoding: Encoding)': decoded,
  'init?(bytes: Sequence, encoding: Encoding)': decoded,
  'init(decoding: Sequence, as: UTF8.Type)': ({ machine }, data: Value) =>
    withBytes(data, machine, (bytes) => new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes)),
  'data(using: Encoding, allowLossyConversion: Bool = false) -> Data?'(
    { self, machine, at },
    encoding: Value,
    isLossy: boolean,
  ) {
    const bytes = encodingOf(encoding).write(self);
    if (bytes) return made(bytes, machine);
    return isLossy ? unknownNamed('String.data(using:allowLossyConversion:)', at, machine) : null;
  },
  'lengthOfBytes(using: Encoding) -> Int': ({ self }, encoding: Value) =>
    BigInt(
      encodingOf(encoding) === ENCODINGS.utf16 ? self.length * 2 : (encodingOf(encoding).write(self)?.length ?? 0),
    ),
};
