import { typeOfProperty } from '../resolve/members';
import { typeOfPart, typeOfPayload } from '../resolve/patterns';
import { isOptional, nameOf, wrappedBy } from '../types/kinds';
import { elementOf } from '../types/members';
import type { Nominal, Type } from '../types/nominal';
import { Boxed, Erased, SizedNumber, Unsettled } from '../values/boxes';
import { unwrap, WrappedNil } from '../values/optionals';
import { Unknown, Untyped } from '../values/unknown';
import { Case, Dictionary, Instance, isList, Range, type Thing, Tuple, type Value, ValueSet } from '../values/values';
import { doubtOver } from './conversion';
import { joined } from './literals';
import type { Machine } from './machine';
import { findMember } from './members';
import { dynamicTypeOf } from './value-types';

/** Stands for what is not known, in text that is needed as a string. */
export const BLANK = '\u2012\u2012\u2012';

/** As Swift prints one: always with a point or an exponent, which it has once whole numbers are no longer all exact. */
function describeReal(value: number, exactUpTo = 2 ** 53): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : value > 0 ? 'inf' : '-inf';
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const size = Math.abs(value);
  if (size < 1e-4 || size > exactUpTo) return value.toExponential().replace(/e([-+])(\d)$/, 'e$10$2');
  return Number.isInteger(value) ? `${value}.0` : String(value);
}

/** With the fewest digits that are read back as the same `Float`. */
function describeFloat(value: number): string {
  let digits = 1;
  while (digits < 9 && Math.fround(Number(value.toPrecision(digits))) !== value) digits++;
  const isExact = Number.isInteger(value) && Math.abs(value) <= 2 ** 24;
  return describeReal(isExact || !Number.isFinite(value) ? value : Number(value.toPrecision(digits)), 2 ** 24);
}

/** The known parts of unknown text, with blanks between. */
export function sketchOf({ parts }: Unknown): string {
  return parts?.map((part) => (typeof part === 'string' ? part : BLANK)).join('') ?? BLANK;
}

const ESCAPES: Record<string, string> = { '\0': '0', '\t': 't', '\n': 'n', '\r': 'r', '"': '"', "'": "'", '\\': '\\' };

function inQuotes(text: string): string {
  const escape = (letter: string): string =>
    `\\${ESCAPES[letter] ?? `u{${letter.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}}`}`;
  return `"${text.replace(/["'\\]|(?=\p{ASCII})\p{Cc}/gu, escape)}"`;
}

type Part = string | Unknown;

/** Writes values as Swift does. Inside another, a value is written as for debugging: a string has its quotes. */
class Writer {
  readonly parts: Part[] = [];

  constructor(private readonly machine: Machine) {}

  write(value: Value, type: Type | undefined, inside: boolean): void {
    const { machine, parts } = this;
    machine.step();
    machine.check(parts.length);
    if (value === null) parts.push('nil');
    else if (value instanceof Unknown) parts.push(...(value.parts ?? [value]));
    else if (isOptional(type) || value instanceof WrappedNil)
      this.list('Optional(', [unwrap(value)], () => wrappedBy(type), ')');
    else if (typeof value === 'string') parts.push(inside ? inQuotes(value) : value);
    else if (typeof value === 'number') parts.push(describeReal(value));
    else if (typeof value !== 'object') parts.push(String(value));
    else if (isList(value)) this.array(value, type, inside);
    else if (value instanceof Instance || value instanceof Case) this.declared(value, type, inside);
    else this.thing(value, type, inside);
  }

  private list(
    open: string,
    items: readonly Value[],
    typeAt: (index: number) => Type | undefined,
    close: string,
    labels: Tuple['labels'] = [],
  ): void {
    this.parts.push(open);
    items.forEach((item, index) => {
      this.parts.push((index ? ', ' : '') + (labels[index] ? `${labels[index]}: ` : ''));
      this.write(item, typeAt(index), true);
    });
    this.parts.push(close);
  }

  private array(items: readonly Value[], type: Type | undefined, inside: boolean): void {
    if (/^Reversed|View$/.test(type?.spelling ?? '')) return this.unknown(`the description of a ${type!.spelling}`);
    const isSlice = inside && type?.spelling === 'ArraySlice';
    this.list(isSlice ? 'ArraySlice([' : '[', items, () => elementOf(type), isSlice ? '])' : ']');
  }

  private unknown(name: string): void {
    this.parts.push(new Unknown({ name, at: this.machine.at }, 'description'));
  }

  private thing(value: Thing, type: Type | undefined, inside: boolean): void {
    const { parts } = this;
    if (value instanceof Untyped) parts.push(value.unknown);
    else if (value instanceof Unsettled) parts.push(doubtOver(value));
    else if (value instanceof SizedNumber && typeof value.plain === 'number') parts.push(describeFloat(value.plain));
    else if (value instanceof Boxed) this.write(value.plain, value instanceof Erased ? value.type : type, inside);
    else if (value instanceof ValueSet)
      this.list(inside ? 'Set([' : '[', [...value.members.values()], () => elementOf(type), inside ? '])' : ']');
    else if (value instanceof Tuple)
      this.list(
        '(',
        value.items,
        (index) => typeOfPart(type, index),
        ')',
        type?.nominal.builtin === 'Tuple' ? type.labels : value.labels,
      );
    else if (value instanceof Dictionary) this.dictionary(value, type);
    else if (value instanceof Range && value.lower !== null && value.upper !== null) {
      parts.push(inside ? (value.closed ? 'ClosedRange(' : 'Range(') : '');
      this.write(value.lower, undefined, inside);
      parts.push(value.closed ? '...' : '..<');
      this.write(value.upper, undefined, inside);
      parts.push(inside ? ')' : '');
    } else if (value.describe && !value.isApproximate?.()) parts.push(value.describe());
    else this.unknown(`the description of a ${value.typeName}`);
  }

  private dictionary({ pairs }: Dictionary, type: Type | undefined): void {
    let before = '[';
    for (const [key, item] of pairs.values()) {
      this.parts.push(before);
      this.write(key, type?.args[0], true);
      this.parts.push(': ');
      this.write(item, type?.args[1], true);
      before = ', ';
    }
    this.parts.push(pairs.size ? ']' : '[:]');
  }

  /** What a type says of itself. A `description` that asks for its own case's name is not asked again. */
  private own(value: Instance | Case, nominal: Nominal, inside: boolean): Value | undefined {
    const { machine } = this;
    const ways = [
      ['CustomStringConvertible', 'description'],
      ['CustomDebugStringConvertible', 'debugDescription'],
    ] as const;
    const [, name] =
      (inside ? ways.toReversed() : ways).find(
        ([protocol, each]) => nominal.is(protocol) && nominal.members(each).length,
      ) ?? [];
    return name && !(value instanceof Case && machine.stack.at(-1)?.name === name)
      ? findMember(value, name, machine.at, machine)
      : undefined;
  }

  private declared(value: Instance | Case, given: Type | undefined, inside: boolean): void {
    const { machine, parts } = this;
    const type = dynamicTypeOf(value, given, machine.program);
    const { nominal } = type;
    const own = this.own(value, nominal, inside);
    if (own !== undefined) return this.write(own, undefined, false);
    // Swift puts the module's name first here, which only the build knows.
    if (inside || nominal.form === 'class') this.unknown(`the module's name, in the description of a ${nominal.name}`);
    if (value instanceof Case) {
      const { name, payload } = value;
      const held = typeOfPayload(type, name);
      parts.push(inside ? `.${nominal.name}.${name}` : name);
      if (payload.items.length)
        this.list(
          '(',
          payload.items,
          (index) => (payload.items.length > 1 ? typeOfPart(held, index) : held),
          ')',
          payload.labels,
        );
    } else if (nominal.form === 'class') parts.push(`.${nominal.name}`);
    else {
      const { stored } = nominal;
      const names = stored.map(({ declaration }) => declaration.name);
      const fields = names.map((name) => value.field(name) ?? value.field(`_${name}`) ?? null);
      this.list(
        `${inside ? '.' : ''}${nameOf(type)}(`,
        fields,
        (index) => typeOfProperty(stored[index]!, type, machine.program),
        ')',
        names,
      );
    }
  }
}

/** `String(describing:)`, or with `inside` `String(reflecting:)`. Only its type can say that a value is an optional's. */
export function textOf(value: Value, machine: Machine, type?: Type, inside = false): string | Unknown {
  if (value instanceof Unknown || (typeof value === 'string' && !inside && !isOptional(type))) return value;
  if (typeof value === 'bigint' && !isOptional(type)) return String(value);
  const writer = new Writer(machine);
  writer.write(value, type, inside);
  return joined(writer.parts, { machine }) as string | Unknown;
}

/** The same, for text that is needed now. What is not known of it is reported, and left blank. */
export function describe(value: Value, machine: Machine, type?: Type): string {
  const text = textOf(value, machine, type);
  if (typeof text === 'string') return text;
  machine.guess(text, 'shown');
  return sketchOf(text);
}
