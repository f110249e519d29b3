import type { Call, Table } from '../../../eval/framework';
import { dictionaryOf } from '../../../eval/hashing';
import { joined } from '../../../eval/literals';
import type { Machine } from '../../../eval/machine';
import { unknownNamed } from '../../../eval/unknowns';
import type { Instance, Value } from '../../../values/values';
import { fieldOf, numberIn, raise, record, textIn } from '../../records';
import { anchored, filledIn, matchesOf, type Pattern, patternOf } from './patterns';
import type { Span } from './searching';

const NOT_FOUND = 2n ** 63n - 1n;

export function nsRange(span: Span | undefined, machine: Machine, shift = 0): Value {
  const [location, length] = span ? [BigInt(span[0] + shift), BigInt(span[1] - span[0])] : [NOT_FOUND, 0n];
  return record(machine, 'NSRange', { location, length });
}

export function spanOfNSRange(text: string, range: Value, machine: Machine): Span {
  const [from, length] = [numberIn(range, 'location'), numberIn(range, 'length')];
  if (from < 0 || length < 0 || from + length > text.length)
    machine.crash(`the range {${from}, ${length}} is out of bounds, in a string of length ${text.length}.`);
  return [from, from + length];
}

/** The spans are in order, and counted from `shift`. */
export function spliced(call: Call<unknown>, text: string, changes: [Span, string][], shift = 0): Value {
  let end = 0;
  const pieces = changes.flatMap(([[from, to], added]) => {
    const before = text.slice(end, from + shift);
    end = to + shift;
    return [before, added];
  });
  return joined([...pieces, text.slice(end)], call);
}

export const spanOfMatch = (match: RegExpExecArray): Span => [match.index, match.index + match[0].length];

const patternIn = (expression: Instance): Pattern =>
  patternOf(textIn(expression, 'pattern')!, numberIn(fieldOf(expression, 'options'), 'rawValue')) as Pattern;

/** The one matching option that there is here is `.anchored`. */
function search({ self, machine }: Call<Instance>, text: string, options: Value, range: Value): RegExpExecArray[] {
  const matches = matchesOf(patternIn(self), text.slice(...spanOfNSRange(text, range, machine)), machine);
  return numberIn(options, 'rawValue') ? anchored(matches) : matches;
}

export const REGULAR_EXPRESSION: Table<Instance> = {
  'init(pattern: String, options: Options = []) throws'({ machine, at }, pattern: string, options: Value) {
    const made = patternOf(pattern, numberIn(options, 'rawValue'));
    if (made === 'malformed') raise(machine, `The value “${pattern}” is invalid.`, 2048n);
    if (made === 'unsupported') return unknownNamed('NSRegularExpression(pattern:)', at, machine);
    return record(machine, 'NSRegularExpression', { _pattern: pattern, options });
  },
  'static escapedPattern(for: String) -> String': (_, text: string) => text.replace(/[*?+[(){}^$|\\./]/g, '\\$&'),
  'static escapedTemplate(for: String) -> String': (_, text: string) => text.replace(/[$\\]/g, '\\$&'),
  'numberOfCaptureGroups: Int': ({ self }) =>
    BigInt(new RegExp(`|${patternIn(self).regex.source}`, 'u').exec('')!.length - 1),
  'matches(in: String, options: MatchingOptions = [], range: NSRange) -> [NSTextCheckingResult]'(
    call,
    text: string,
    options: Value,
    range: Value,
  ) {
    const rangeOf = (span: Span | undefined): Value => nsRange(span, call.machine, numberIn(range, 'location'));
    return search(call, text, options, range).map(({ indices }) =>
      record(call.machine, 'NSTextCheckingResult', {
        _ranges: Array.from(indices!, rangeOf),
        _named: dictionaryOf(Object.entries(indices!.groups ?? {}).map(([name, span]) => [name, rangeOf(span)])),
      }),
    );
  },
  'stringByReplacingMatches(in: String, options: MatchingOptions = [], range: NSRange, withTemplate: String) -> String'(
    call,
    text: string,
    options: Value,
    range: Value,
    template: string,
  ) {
    const changes = search(call, text, options, range).map((match): [Span, string] => [
      spanOfMatch(match),
      filledIn(template, match),
    ]);
    return spliced(call, text, changes, numberIn(range, 'location'));
  },
};
