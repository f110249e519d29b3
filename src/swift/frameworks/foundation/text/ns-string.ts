import { each, type Table } from '../../../eval/framework';
import type { Range, Value } from '../../../values/values';
import { numberIn } from '../../records';
import { nsRange, spanOfNSRange, spliced } from './expressions';
import { rangeOfSpan, spanOfRange } from './searching';

// What only `NSString` has, which counts in UTF-16.

export const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?/i;

/** One that is too large is the largest that there is. */
export function clampedInteger(digits: string, bits = 64): bigint {
  const [whole, limit] = [BigInt(digits), 2n ** BigInt(bits - 1)];
  return whole < -limit ? -limit : whole < limit ? whole : limit - 1n;
}

const leadingInteger = (text: string, bits: number): bigint =>
  clampedInteger(/^\s*[-+]?\d+/.exec(text)?.[0] ?? '0', bits);

export const lastComponent = (path: string): string => /(?<![^/])([^/]+)\/*$/.exec(path)?.[1] ?? path.slice(0, 1);

/** A name that starts with its only dot has none. */
export const EXTENSION = /(?<=[^/])\.([^./ ]+)(?=\/*$)/;

const tidied = (path: string): string => path.replace(/\/+/g, '/').replace(/(?<=.)\/$/, '');

export const NS_STRING: Table<string> = {
  'init(string: String)': (_, text: string) => text,
  'length: Int': ({ self }) => BigInt(self.length),
  'boolValue: Bool': ({ self }) => /^\s*[-+]?0*[1-9ty]/i.test(self),
  ...each<string>(['doubleValue: Double', 'floatValue: Float'], (key) => ({
    [key]: ({ self }) => Number(DECIMAL.exec(self.trimStart())?.[0] ?? 0),
  })),
  'integerValue: Int': ({ self }) => leadingInteger(self, 64),
  'longLongValue: Int64': ({ self }) => leadingInteger(self, 64),
  'intValue: Int32': ({ self }) => leadingInteger(self, 32),
  'substring(with: NSRange) -> String': ({ self, machine }, range: Value) =>
    self.slice(...spanOfNSRange(self, range, machine)),
  'replacingCharacters(in: NSRange, with: String) -> String': (call, range: Value, added: string) =>
    spliced(call, call.self, [[spanOfNSRange(call.self, range, call.machine), added]]),
  'lastPathComponent: String': ({ self }) => lastComponent(self),
  'pathExtension: String': ({ self }) => EXTENSION.exec(self)?.[1] ?? '',
  'deletingPathExtension: String': ({ self }) => tidied(self).replace(EXTENSION, ''),
  'deletingLastPathComponent: String': ({ self }) => tidied(tidied(self).replace(/(?<![^/])[^/]+$/, '')),
  'appendingPathComponent(_: String) -> String': ({ self }, name: string) => tidied(self ? `${self}/${name}` : name),
  '_nsRange(_: Range<Index>) -> NSRange': (call, range: Range) => nsRange(spanOfRange(call, range), call.machine),
  '_range(_: NSRange) -> Range<Index>?'(call, range: Value) {
    const [from, length] = [numberIn(range, 'location'), numberIn(range, 'length')];
    return from < 0 || length < 0 || from + length > call.self.length ? null : rangeOfSpan(call, [from, from + length]);
  },
};
