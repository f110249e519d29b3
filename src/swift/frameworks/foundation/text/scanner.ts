import type { Call, Table } from '../../../eval/framework';
import { charactersOf } from '../../../eval/sequences';
import type { Instance, Value } from '../../../values/values';
import { fieldOf, numberIn, textIn } from '../../records';
import type { CharacterSet } from './character-sets';
import { clampedInteger, DECIMAL } from './ns-string';
import { OPTIONS, spansOf } from './searching';

/** In UTF-16, far more than a family's emoji takes. */
const LONGEST_CHARACTER = 100;

function runOf(text: string, has: (scalar: string) => boolean): string {
  let length = 0;
  for (const scalar of text) {
    if (!has(scalar)) break;
    length += scalar.length;
  }
  return text.slice(0, length);
}

/** What is left, after the characters that are skipped. */
function restOf(scanner: Instance): string {
  const rest = textIn(scanner, 'string')!.slice(numberIn(scanner, 'scanLocation'));
  const skipped = fieldOf(scanner, 'charactersToBeSkipped') as CharacterSet | null;
  return rest.slice(skipped ? runOf(rest, skipped.has).length : 0);
}

/** A scan that takes nothing does not move. */
function scan({ self, machine }: Call<Instance>, take: (rest: string) => string | undefined): string | null {
  const rest = restOf(self);
  machine.step(rest.length / 100);
  const taken = take(rest);
  if (!taken) return null;
  machine.effects++;
  self.with('scanLocation', BigInt(textIn(self, 'string')!.length - rest.length + taken.length));
  return taken;
}

function scanNumber(call: Call<Instance>, pattern: RegExp, valueOf: (digits: string) => Value): Value {
  const digits = scan(call, (rest) => pattern.exec(rest)?.[0]);
  return digits === null ? null : valueOf(digits);
}

const caseRule = (scanner: Instance): number => (fieldOf(scanner, 'caseSensitive') ? 0 : OPTIONS.caseInsensitive);

export const SCANNER: Table<Instance> = {
  'isAtEnd: Bool': ({ self }) => restOf(self) === '',
  'scanString(_: String) -> String?': (call, wanted: string) =>
    scan(call, (rest) => {
      const [span] = spansOf(rest, wanted, caseRule(call.self) | OPTIONS.anchored, call.machine);
      return span && rest.slice(...span);
    }),
  'scanUpToString(_: String) -> String?': (call, wanted: string) =>
    scan(call, (rest) => rest.slice(0, spansOf(rest, wanted, caseRule(call.self), call.machine)[0]?.[0])),
  'scanCharacters(from: CharacterSet) -> String?': (call, { has }: CharacterSet) =>
    scan(call, (rest) => runOf(rest, has)),
  'scanUpToCharacters(from: CharacterSet) -> String?': (call, { has }: CharacterSet) =>
    scan(call, (rest) => runOf(rest, (scalar) => !has(scalar))),
  'scanCharacter() -> Character?': (call) => scan(call, (rest) => charactersOf(rest.slice(0, LONGEST_CHARACTER))[0]),
  'scanDouble() -> Double?': (call) => scanNumber(call, DECIMAL, Number),
  '_scanDecimal() -> Int?': (call) => scanNumber(call, /^[-+]?\d+/, clampedInteger),
  '_scanHex() -> UInt64?': (call) =>
    scanNumber(call, /^(0x)?[\da-f]+/i, (digits) => clampedInteger(digits.replace(/^(0x)?/i, '0x'), 65)),
};
