import { type Call, each, type Table } from '../../../eval/framework';
import { isInteger } from '../../../types/kinds';
import { caseName } from '../../../values/cases';
import { Unknown } from '../../../values/unknown';
import { Range, Thing, type Value } from '../../../values/values';
import { Gap, withGap } from '../../gaps';
import { textIn } from '../../records';
import { formatted } from '../styles';
import { amountOf, decimalOf } from './boxes';
import { placeOf } from './conventions';
import type { Rounding } from './decimal';
import { currencyNamed, HUNDRED, type Layout, type Limits, writeNumber } from './writing';

// The format styles of numbers and of lists.

/** A number's style, or one of the options that it is made of. */
export class NumberStyle extends Thing {
  constructor(
    readonly typeName: string,
    readonly layout: Layout,
    readonly locale: Value = null,
  ) {
    super();
  }

  /** An increment is shown with all of its own places, whatever the precision. */
  get effective(): Layout {
    const { increment, precision: { whole, fraction } = {} } = this.layout;
    if (!increment) return this.layout;
    const places = Math.max(fraction?.[0] ?? 0, -increment.exponent);
    return { ...this.layout, precision: { whole, fraction: [places, places] } };
  }

  with(more: Layout): NumberStyle {
    return new NumberStyle(this.typeName, { ...this.layout, ...more }, this.locale);
  }
}

const PLAIN = 'FloatingPointFormatStyle';
const CONFIGURATION = 'NumberFormatStyleConfiguration';

const ROUNDINGS: Record<string, Rounding> = {
  up: 'ceil',
  down: 'floor',
  towardZero: 'trunc',
  awayFromZero: 'expand',
  toNearestOrAwayFromZero: 'halfExpand',
};

/** Measured: `1..<3` allows three digits, though `..<3` allows two. */
function limitsOf(given: bigint | Range): Limits {
  const [lower, upper] = given instanceof Range ? [given.lower, given.upper] : [given, given];
  const isBelow = given instanceof Range && lower === null && !given.closed;
  return [Math.max(0, Number(lower)), Math.max(0, Number(upper ?? Infinity) - Number(isBelow))];
}

type Options = Record<string, Layout | ((...args: never[]) => Layout)>;

const shown = (includesZero: boolean): Layout['signDisplay'] => (includesZero ? 'always' : 'exceptZero');
const signs = (signDisplay: Layout['signDisplay'], currencySign?: 'accounting'): Layout => ({
  signDisplay,
  currencySign,
});

const lengths = (type: string, whole: string, fraction: string): Options => ({
  [`fractionLength(_: ${type})`]: (length: bigint) => ({ precision: { fraction: limitsOf(length) } }),
  [`integerLength(_: ${type})`]: (length: bigint) => ({ precision: { whole: limitsOf(length) } }),
  [`significantDigits(_: ${type})`]: (length: bigint) => ({ precision: { significant: limitsOf(length) } }),
  [`integerAndFractionLength(${whole}: ${type}, ${fraction}: ${type})`]: (before: bigint, after: bigint) => ({
    precision: { whole: limitsOf(before), fraction: limitsOf(after) },
  }),
});

/** By type: the method that takes it, and its options. */
const OPTIONS: Record<string, [method: string, Options]> = {
  Precision: [
    'precision(_',
    { ...lengths('Range<Int>', 'integerLimits', 'fractionLimits'), ...lengths('Int', 'integer', 'fraction') },
  ],
  Grouping: ['grouping(_', { automatic: { useGrouping: undefined }, never: { useGrouping: false } }],
  SignDisplayStrategy: [
    'sign(strategy',
    {
      automatic: signs('auto'),
      never: signs('never'),
      accounting: signs('auto', 'accounting'),
      'always(includingZero: Bool = true)': (zero: boolean) => signs(shown(zero)),
      'always(showZero: Bool)': (zero: boolean) => signs(shown(zero)),
      'accountingAlways(showZero: Bool = false)': (zero: boolean) => signs(shown(zero), 'accounting'),
    },
  ],
  DecimalSeparatorDisplayStrategy: [
    'decimalSeparator(strategy',
    { automatic: { showsPoint: false }, always: { showsPoint: true } },
  ],
  Notation: [
    'notation(_',
    {
      automatic: { notation: undefined },
      scientific: { notation: 'scientific' },
      compactName: { notation: 'compact' },
    },
  ],
  Presentation: [
    'presentation(_',
    {
      standard: { currencyDisplay: 'symbol' },
      narrow: { currencyDisplay: 'narrowSymbol' },
      isoCode: { currencyDisplay: 'code' },
      fullName: { currencyDisplay: 'name' },
    },
  ],
};

function optionTable(type: string, options: Options): Table {
  return each(Object.keys(options), (key) => {
    const option = options[key]!;
    return typeof option === 'function'
      ? { [`static ${key} -> ${type}`]: (_, ...args) => new NumberStyle(type, option(...args)) }
      : { [`static ${key}: ${type}`]: () => new NumberStyle(type, option) };
  });
}

/** This locale is for programs, and groups nothing. */
export const isPosix = (locale: Value): boolean => textIn(locale, 'identifier')?.includes('POSIX') ?? false;

function format({ self, machine }: Pick<Call<NumberStyle>, 'self' | 'machine'>, value: Value): Value {
  const { effective: layout, locale } = self;
  const amount = amountOf(value);
  if (value instanceof Unknown) return value.derived();
  if (amount === undefined) throw new Gap("a number's format style for what is not a number");
  // A whole number is a percentage already.
  const scale = layout.scale ?? (layout.style === 'percent' && typeof amount !== 'bigint' ? HUNDRED : undefined);
  const currency = layout.currency === undefined ? undefined : currencyNamed(layout.currency);
  const useGrouping = isPosix(locale) ? false : layout.useGrouping;
  return writeNumber(amount, { ...layout, scale, currency, useGrouping }, placeOf(locale, machine));
}

const NUMBER_STYLE: Table<NumberStyle> = {
  ...each<NumberStyle>(Object.keys(OPTIONS), (type) => ({
    [`${OPTIONS[type]![0]}: ${CONFIGURATION}.${type}) -> Self`]: ({ self }, { layout }: NumberStyle) =>
      self.with(layout),
  })),
  'rounded(rule: FloatingPointRoundingRule?, increment: Double?) -> Self'({ self }, rule: Value, step: number | null) {
    const increment = step === null ? self.layout.increment : step > 0 ? decimalOf(step) : undefined;
    return self.with({ roundingMode: ROUNDINGS[caseName(rule) ?? ''], increment });
  },
  'scale(_: Double) -> Self': ({ self }, factor: number) => self.with({ scale: decimalOf(factor) }),
  'locale(_: Locale) -> Self': ({ self }, locale: Value) => new NumberStyle(self.typeName, self.layout, locale),
  'format(_: Any) -> String': withGap(format),
};

const plain = (_: unknown, locale?: Value): Value => new NumberStyle(PLAIN, {}, locale);
const percent = (_: unknown, locale?: Value): NumberStyle =>
  new NumberStyle('_PercentStyle', { style: 'percent' }, locale);
const money = (_: unknown, currency: string, locale?: Value): Value =>
  new NumberStyle('_CurrencyStyle', { style: 'currency', currency }, locale);

const BY_STYLE: Table<Value> = {
  'formatted(_: _AnyFormatStyle) -> String': ({ self, machine }, style: Value) => formatted(self, style, machine),
};

export const STYLE_TABLES: Record<string, Table> = {
  ...Object.fromEntries(
    Object.entries(OPTIONS).map(([name, [, options]]) => [
      `${CONFIGURATION}.${name}`,
      optionTable(`${CONFIGURATION}.${name}`, options),
    ]),
  ),
  FormatStyle: {
    [`static number: ${PLAIN}`]: plain,
    'static percent: _PercentStyle': percent,
    'static currency(code: String) -> _CurrencyStyle': money,
  },
  _NumberStyle: NUMBER_STYLE,
  [PLAIN]: { 'init(locale: Locale?)': plain },
  _PercentStyle: {
    'init(locale: Locale?)': ({ type: { args } }, locale: Value) =>
      percent(undefined, locale).with({ scale: args[0] && !isInteger(args[0]) ? HUNDRED : undefined }),
  },
  _CurrencyStyle: { 'init(code: String, locale: Locale?)': money },
  Numeric: {
    ...BY_STYLE,
    'formatted() -> String': withGap(({ self, machine }: Call) =>
      format({ self: new NumberStyle(PLAIN, {}), machine }, self),
    ),
  },
  Sequence: BY_STYLE,
  Measurement: BY_STYLE,
};
