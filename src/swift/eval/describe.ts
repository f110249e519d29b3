import { Unknown, Untyped } from '../values/unknown';
import { Case, Dictionary, Instance, isList, Range, Tuple, type Value, ValueSet } from '../values/values';
import type { Machine } from './machine';
import { findMember } from './members';

/** Stands for what is not known, in text that is needed as a string. */
export const BLANK = '\u2012\u2012\u2012';

/** As Swift prints a `Double`: always with a point or an exponent. */
function describeDouble(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : value > 0 ? 'inf' : '-inf';
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const size = Math.abs(value);
  if (size < 1e-4 || size > 2 ** 53) return value.toExponential().replace(/e([-+])(\d)$/, 'e$10$2');
  return Number.isInteger(value) ? `${value}.0` : String(value);
}

/** The known parts of unknown text, with blanks between. */
export function sketchOf({ parts }: Unknown): string {
  return parts?.map((part) => (typeof part === 'string' ? part : BLANK)).join('') ?? BLANK;
}

/** As a value reads inside another, where a string has its quotes. */
export function quoted(value: Value, machine: Machine): string {
  return typeof value === 'string' ? JSON.stringify(value) : describe(value, machine);
}

function labelled(items: readonly Value[], labels: readonly (string | undefined)[], machine: Machine): string {
  return `(${items.map((item, index) => (labels[index] ? `${labels[index]}: ` : '') + quoted(item, machine)).join(', ')})`;
}

function describeThing(value: Exclude<Value, string | number | bigint | boolean | null>, machine: Machine): string {
  const listed = (items: readonly Value[]): string => `[${items.map((item) => quoted(item, machine)).join(', ')}]`;
  if (isList(value)) return listed(value);
  if (value instanceof Unknown) {
    machine.guess(value, 'shown');
    return sketchOf(value);
  }
  if (value instanceof Untyped) return describe(value.unknown, machine);
  if (value instanceof ValueSet) return listed([...value.members.values()]);
  if (value instanceof Tuple) return labelled(value.items, value.labels, machine);
  if (value instanceof Range)
    return `${describe(value.lower ?? '', machine)}${value.closed ? '...' : '..<'}${describe(value.upper ?? '', machine)}`;
  if (value instanceof Dictionary)
    return `[${[...value.pairs.values()].map((pair) => pair.map((each) => quoted(each, machine)).join(': ')).join(', ') || ':'}]`;
  if (!(value instanceof Instance || value instanceof Case)) return value.describe?.() ?? value.typeName;
  const { nominal } = value instanceof Case ? value : value.type;
  const describing = machine.stack.at(-1)?.name === 'description' && value instanceof Case;
  const own =
    nominal.is('CustomStringConvertible') && !describing
      ? findMember(value, 'description', machine.at, machine)
      : undefined;
  if (own !== undefined) return describe(own, machine);
  if (value instanceof Case) return value.name + (value.payload.items.length ? describe(value.payload, machine) : '');
  const names = nominal.stored.map(({ declaration }) => declaration.name);
  return (
    nominal.name +
    (nominal.form === 'class'
      ? ''
      : labelled(
          names.map((name) => value.field(name) ?? null),
          names,
          machine,
        ))
  );
}

/** `String(describing:)`. */
export function describe(value: Value, machine: Machine): string {
  if (typeof value === 'number') return describeDouble(value);
  if (typeof value !== 'object' || value === null) return String(value ?? 'nil');
  machine.step();
  const text = describeThing(value, machine);
  machine.allocate(text.length);
  return text;
}
