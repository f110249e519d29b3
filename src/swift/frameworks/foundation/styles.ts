import { clamp } from '../../../geometry/matrix';
import { plainSpaces } from '../../../providers/spelling';
import { describe } from '../../eval/describe';
import { type Call, each, type Table } from '../../eval/framework';
import type { Machine } from '../../eval/machine';
import { nameInKey } from '../../types/library';
import { caseName } from '../../values/cases';
import { Unknown } from '../../values/unknown';
import { Case, Instance, isList, isNumeric, Range, Thing, type Value } from '../../values/values';
import { fieldOf, optionalNumber, send } from '../records';
import { Decimal } from './numbers/decimal';
import { tagOf } from './places';
import { type Width, writeMeasurement } from './units';

/** Any of Foundation's format styles: the calls that made it, each with its arguments. The value that it is given says which it is. */
class Style extends Thing {
  readonly typeName = '_Style';

  constructor(readonly settings: ReadonlyMap<string, readonly Value[]> = new Map()) {
    super();
  }

  has(name: string): boolean {
    return this.settings.has(name);
  }

  get(name: string, index = 0): Value {
    return this.settings.get(name)?.[index] ?? null;
  }

  /** The name of an option, or `''` if the call was made without one. Nothing, if it was not made. */
  option(name: string, index = 0): string | undefined {
    return this.has(name) ? (caseName(this.get(name, index)) ?? '') : undefined;
  }
}

const payloadOf = (option: Value, index = 0): Value =>
  option instanceof Case ? (option.payload.items[index] ?? null) : null;

function limitsOf(limits: Value, least: number): [number, number | undefined] {
  const within = (count: Value): number | undefined => (isNumeric(count) ? clamp(Number(count), least, 20) : undefined);
  if (!(limits instanceof Range)) return [within(limits) ?? least, within(limits)];
  return [
    within(limits.lower) ?? least,
    within(isNumeric(limits.upper) && !limits.closed ? Number(limits.upper) - 1 : limits.upper) ?? 20,
  ];
}

const ROUNDINGS: Record<string, string> = {
  up: 'ceil',
  down: 'floor',
  towardZero: 'trunc',
  awayFromZero: 'expand',
  toNearestOrAwayFromZero: 'halfExpand',
};

function numberOptions(style: Style): Intl.NumberFormatOptions {
  const precision = style.get('precision');
  const kind = caseName(precision) ?? '';
  const isPlain = !style.has('currency') && !style.has('notation');
  const options: Intl.NumberFormatOptions = {
    style: style.has('percent') ? 'percent' : style.has('currency') ? 'currency' : undefined,
    currency: (style.get('currency') as string | null) ?? undefined,
    currencyDisplay: ({ narrow: 'narrowSymbol', isoCode: 'code', fullName: 'name' } as const)[
      style.option('presentation') as 'narrow'
    ],
    notation: ({ compactName: 'compact', scientific: 'scientific' } as const)[style.option('notation') as 'scientific'],
    useGrouping: style.option('grouping') === 'never' ? false : undefined,
    signDisplay:
      style.option('sign') === 'always'
        ? payloadOf(style.get('sign')) === false
          ? 'exceptZero'
          : 'always'
        : style.option('sign') === 'never'
          ? 'never'
          : undefined,
    roundingMode: (ROUNDINGS[style.option('rounded') ?? ''] ?? 'halfEven') as 'halfEven',
    maximumFractionDigits: isPlain ? 6 : undefined,
  };
  if (kind === 'significantDigits')
    [options.minimumSignificantDigits, options.maximumSignificantDigits] = limitsOf(payloadOf(precision), 1);
  if (kind.startsWith('integer')) [options.minimumIntegerDigits] = limitsOf(payloadOf(precision), 1);
  if (/fraction/i.test(kind))
    [options.minimumFractionDigits, options.maximumFractionDigits] = limitsOf(
      payloadOf(precision, kind === 'fractionLength' ? 0 : 1),
      0,
    );
  return options;
}

function writeNumber(given: bigint | number, style: Style, tag: string, { world }: Machine): string {
  // A whole number is a percentage already.
  const value =
    Number(given) *
    (optionalNumber(style.get('scale')) ?? 1) *
    (typeof given === 'bigint' && style.has('percent') ? 0.01 : 1);
  const increment = optionalNumber(style.get('rounded', 1));
  const round = (Math[ROUNDINGS[style.option('rounded') ?? ''] as 'ceil'] as Math['ceil'] | undefined) ?? Math.round;
  return plainSpaces(
    world.moment.formatters
      .number(tag, numberOptions(style))
      .format(increment ? round(value / increment) * increment : value),
  );
}

const WIDTHS: Record<string, Width> = { wide: 'long', spellOut: 'long', narrow: 'narrow', oneDigit: 'narrow' };
const widthOf = (name: string | undefined, otherwise: Width = 'short'): Width =>
  name ? (WIDTHS[name] ?? 'short') : otherwise;

/** `value.formatted(style)`, for one of Foundation's styles or one of the app's own. */
export function formatted(value: Value, given: Value, machine: Machine): Value {
  const style = given ?? new Style();
  if (value instanceof Unknown || style instanceof Unknown) return value instanceof Unknown ? value : style;
  if (!(style instanceof Style)) return send(machine, style, 'format', { _: value }) ?? describe(value, machine);
  const locale = style.get('locale');
  const tag = tagOf(locale, machine);
  machine.step(20);
  if (isNumeric(value)) return writeNumber(value, style, tag, machine);
  if (value instanceof Decimal) return writeNumber(Number(value.describe()), style, tag, machine);
  if (isList(value))
    return new Intl.ListFormat(tag, { type: style.option('list') === 'or' ? 'disjunction' : 'conjunction' }).format(
      value.map((each) => describe(each, machine)),
    );
  const type = value instanceof Instance ? value.type.nominal.builtin : undefined;
  const unknown = fieldOf(value, 'value');
  if (unknown instanceof Unknown) return unknown;
  if (type !== 'Measurement') return describe(value, machine);
  const [digits, usage] = [style.get('measurement', 3), style.option('measurement', 1)];
  const isTemperature = (fieldOf(value, 'unit') as Instance).type.nominal.builtin === 'UnitTemperature';
  // Estimated: converted to the locale's unit, it is rounded as ICU rounds, to a whole number or two significant digits.
  const rounding = (amount: number): Intl.NumberFormatOptions =>
    usage === 'asProvided'
      ? { maximumFractionDigits: 6 }
      : Math.abs(amount) >= 10 || (isTemperature && usage === 'weather')
        ? { maximumFractionDigits: 0 }
        : { maximumSignificantDigits: 2 };
  const number = digits instanceof Style ? (): Intl.NumberFormatOptions => numberOptions(digits) : rounding;
  return writeMeasurement(
    value,
    {
      tag,
      width: widthOf(style.option('measurement')),
      choice: usage === 'asProvided' ? 'provided' : 'natural',
      hidesScale: style.get('measurement', 2) === true,
      number,
    },
    machine,
  );
}

function setting(key: string, name = nameInKey(key)): Table<Value> {
  return {
    [key]: ({ self }, ...args: Value[]) =>
      new Style(new Map(self instanceof Style ? self.settings : []).set(name, args)),
  };
}

const MEASUREMENT = 'width: _Option, usage: _Option?, hidesScaleName: Bool?, numberFormatStyle: _Style?';

const STARTS = each<Value>(
  [
    ...'number percent'.split(' '),
    'currency(code: String)',
    `measurement(${MEASUREMENT})`,
    'list(type: _Option, width: _Option?)',
  ],
  (key) => setting(`static ${key}`),
);

const STYLE: Table<Value> = {
  ...setting(`init(${MEASUREMENT})`, 'measurement'),
  ...each('precision grouping notation presentation', (name) => setting(`${name}(_: _Option?)`)),
  ...each(
    [
      'sign(strategy: _Option)',
      'rounded(rule: FloatingPointRoundingRule?, increment: Numeric?)',
      'scale(_: Double)',
      'locale(_: Locale)',
    ],
    (key) => setting(key),
  ),
  'format(_: Any) -> String': ({ self, machine }, value: Value) => formatted(value, self, machine),
};

const FORMATS: Table<Value> = {
  'formatted(_: FormatStyle?) -> String': ({ self, machine }: Call, style: Value) => formatted(self, style, machine),
};

export const STYLE_TABLES: Record<string, Table<Value>> = {
  FormatStyle: STARTS,
  _Style: STYLE,
  ...Object.fromEntries(['Numeric', 'Sequence', 'Measurement'].map((type) => [type, FORMATS])),
};
