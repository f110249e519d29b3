import { type Call, each, type Table } from '../../../eval/framework';
import type { Machine } from '../../../eval/machine';
import type { Instance, Value } from '../../../values/values';
import { Gap, withGap } from '../../gaps';
import { fieldOf, nameIn, optionalNumber, textIn } from '../../records';
import { type Amount, amountOf, digitsOf } from './boxes';
import { type Place, placeOf } from './conventions';
import { ANY_CURRENCY, currencyOf } from './currencies';
import type { Decimal, Rounding } from './decimal';
import type { Part } from './patterns';
import { isPosix } from './styles';
import {
  currencyNamed,
  HUNDRED,
  isAffix,
  type Layout,
  type Limits,
  partsOf,
  placesOfMoney,
  type Precision,
  textOf,
} from './writing';

// What a `NumberFormatter` is set to. What has not been set comes from its pattern, its style and its locale.

const ROUNDINGS: Record<string, Rounding> = {
  ceiling: 'ceil',
  floor: 'floor',
  down: 'trunc',
  up: 'expand',
  halfDown: 'halfTrunc',
  halfUp: 'halfExpand',
};

const STYLES: Record<string, Layout> = {
  percent: { style: 'percent' },
  scientific: { notation: 'scientific' },
  currency: { style: 'currency' },
  currencyISOCode: { style: 'currency', currencyDisplay: 'code' },
  currencyPlural: { style: 'currency', currencyDisplay: 'name' },
  currencyAccounting: { style: 'currency', currencySign: 'accounting' },
};

/** By Intl's name for a part, the setting that replaces it. */
const SYMBOLS: Record<string, string> = {
  group: 'groupingSeparator',
  decimal: 'decimalSeparator',
  minusSign: 'minusSign',
  plusSign: 'plusSign',
  percentSign: 'percentSymbol',
  exponentSeparator: 'exponentSymbol',
  nan: 'notANumberSymbol',
  currency: 'currencySymbol',
};
const MONEY_SYMBOLS: typeof SYMBOLS = {
  ...SYMBOLS,
  group: 'currencyGroupingSeparator',
  decimal: 'currencyDecimalSeparator',
};

/** A pattern such as "#,##0.0 km". One with a quote, a currency, an exponent or padding is not read. */
const PATTERN = /^([^#\d.,@*'¤;‰]*)([#,]*[0,]*)(?:\.(0*)(#*))?([^#\d.,@*'¤;‰]*)$/;

interface Pattern {
  affixes: [string, string];
  precision: Precision;
  groupingSize: number;
}

function patternOf(format: string | undefined): Pattern | undefined {
  if (!format) return undefined;
  const [, prefix = '', whole, zeros = '', hashes = '', suffix = ''] = PATTERN.exec(format) ?? [];
  if (!whole) throw new Gap(`the number format "${format}"`);
  return {
    affixes: [prefix, suffix],
    precision: {
      whole: [whole.includes('0') ? whole.replace(/[#,]/g, '').length : Number(!zeros), Infinity],
      fraction: [zeros.length, zeros.length + hashes.length],
    },
    groupingSize: /,([#0]+)$/.exec(whole)?.[1]!.length ?? 0,
  };
}

export class Settings {
  readonly style: string;
  readonly place: Place;
  private readonly pattern: Pattern | undefined;

  constructor(
    readonly formatter: Value,
    machine: Machine,
    private readonly locale = fieldOf(formatter, 'locale'),
  ) {
    this.style = nameIn(formatter, 'numberStyle') ?? 'none';
    this.place = placeOf(locale, machine);
    this.pattern = patternOf(this.text('positiveFormat'));
  }

  text(name: string): string | undefined {
    return textIn(this.formatter, name);
  }

  count(name: string): number | undefined {
    return optionalNumber(fieldOf(this.formatter, name));
  }

  flag(name: string): boolean | undefined {
    return (fieldOf(this.formatter, name) as boolean | null) ?? undefined;
  }

  number(name: string): Decimal | undefined {
    const amount = amountOf(fieldOf(this.formatter, name));
    return amount === undefined ? undefined : digitsOf(amount);
  }

  get currency(): string {
    return currencyNamed(this.text('currencyCode') ?? currencyOf(this.locale, this.place.machine) ?? 'XXX');
  }

  get isMoney(): boolean {
    return STYLES[this.style]?.style === 'currency';
  }

  get multiplier(): Decimal | undefined {
    const isPercent = this.pattern ? this.pattern.affixes.join('').includes('%') : this.style === 'percent';
    return this.number('multiplier') ?? (isPercent ? HUNDRED : undefined);
  }

  /** Zero for no groups. Nothing, for the locale's own. */
  get groupingSize(): number | undefined {
    const isPlain = /^(none|scientific)$/.test(this.style) || isPosix(this.locale);
    const size = this.pattern?.groupingSize ?? (isPlain ? 0 : undefined);
    return (this.flag('usesGroupingSeparator') ?? size !== 0) ? (this.count('groupingSize') ?? size) : 0;
  }

  get whole(): Limits {
    return this.limits('Integer', this.pattern?.precision.whole ?? [1, Infinity]);
  }

  get fraction(): Limits {
    const { style, pattern } = this;
    const most = this.isMoney ? placesOfMoney(this.currency) : style === 'decimal' ? 3 : 0;
    return this.limits('Fraction', pattern?.precision.fraction ?? [this.isMoney ? most : 0, most]);
  }

  get significant(): Limits {
    return this.limits('Significant', [1, 6]);
  }

  get layout(): Layout {
    const { whole, fraction, style } = this;
    const increment = this.number('roundingIncrement');
    // ICU passes over one that is too fine to be shown.
    const isCoarse = increment && increment.double * 10 ** fraction[1] > 0.5;
    return {
      ...STYLES[style],
      currency: this.isMoney ? this.currency : undefined,
      precision: {
        whole,
        fraction: style === 'scientific' && fraction[1] === 0 ? [0, Infinity] : fraction,
        significant: this.flag('usesSignificantDigits') ? this.significant : undefined,
      },
      scale: this.multiplier,
      increment: isCoarse ? increment : undefined,
      roundingMode: ROUNDINGS[nameIn(this.formatter, 'roundingMode') ?? ''],
      useGrouping: this.groupingSize === undefined ? undefined : false,
      showsPoint: this.flag('alwaysShowsDecimalSeparator'),
    };
  }

  /** What it writes for a kind of part. */
  symbol(type: string, isMoney = this.isMoney): string {
    const own = this.ownSymbol(type, isMoney);
    if (own !== undefined) return own;
    const layout: Layout =
      type === 'currency'
        ? { style: 'currency', currency: this.currency }
        : { style: 'percent', signDisplay: 'always' };
    const sample = type === 'nan' ? NaN : type === 'plusSign' ? 1 : -12_345.5;
    const notation = type === 'exponentSeparator' ? 'scientific' : undefined;
    return textOf(
      partsOf(sample, { ...layout, notation }, this.place)
        .filter((part) => part.type === type)
        .slice(0, 1),
    );
  }

  ownSymbol(type: string, isMoney = this.isMoney): string | undefined {
    const isCode = type === 'currency' && this.style === 'currencyISOCode';
    const own = this.text(isCode ? 'internationalCurrencySymbol' : ((isMoney ? MONEY_SYMBOLS : SYMBOLS)[type] ?? ''));
    const isSymbol = type === 'currency' && this.style === 'currency';
    return own ?? (isSymbol && this.currency === 'XXX' ? ANY_CURRENCY : undefined);
  }

  /** With its own symbols in place of the locale's. */
  partsOf(amount: Amount): Part[] {
    return partsOf(amount, this.layout, this.place).map(({ type, value }) => ({
      type,
      value: this.ownSymbol(type) ?? value,
    }));
  }

  /** What comes before and after the digits. */
  affixes(isNegative: boolean, parts = this.partsOf(isNegative ? -1 : 1)): [string, string] {
    const side = isNegative ? 'negative' : 'positive';
    const negative = isNegative ? patternOf(this.text('negativeFormat')) : undefined;
    const written = (negative ?? this.pattern)?.affixes.map((affix, index) =>
      (isNegative && !negative && index === 0 ? `-${affix}` : affix).replace(/[-+%]/g, (sign) =>
        this.symbol(sign === '%' ? 'percentSign' : sign === '-' ? 'minusSign' : 'plusSign'),
      ),
    );
    const isDigit = (part: Part): boolean => !isAffix(part);
    return [
      this.text(`${side}Prefix`) ?? written?.[0] ?? this.spaced(parts.slice(0, parts.findIndex(isDigit))),
      this.text(`${side}Suffix`) ?? written?.[1] ?? textOf(parts.slice(parts.findLastIndex(isDigit) + 1)),
    ];
  }

  /** ICU keeps a currency's letters from the digits, and Intl has done so only for the locale's own symbol. */
  private spaced(prefix: Part[]): string {
    const own = this.ownSymbol('currency');
    if (own === undefined || !prefix.some(({ type }) => type === 'currency')) return textOf(prefix);
    const gapless = partsOf(1, { style: 'currency', currency: 'EUR', currencyDisplay: 'narrowSymbol' }, this.place);
    if (gapless.some(({ type }) => type === 'literal')) return textOf(prefix);
    return (
      textOf(prefix.filter(({ type, value }) => type !== 'literal' || value.trim())) +
      (/[^\p{S}\s]$/u.test(own) ? '\u00a0' : '')
    );
  }

  /** A limit that has been set moves the other out of its way. */
  private limits(kind: string, [least, most]: Limits): Limits {
    const [fewest, largest] = [this.count(`minimum${kind}Digits`), this.count(`maximum${kind}Digits`)];
    return [fewest ?? Math.min(least, largest ?? least), largest ?? Math.max(most, fewest ?? most)];
  }
}

type Setter = (formatter: Instance, value: Value) => void;

/** A property that reads as its default until it is set. */
function setting(declaration: string, otherwise: (settings: Settings) => Value, after?: Setter): Table<Instance> {
  const name = declaration.split(':')[0]!;
  return {
    [declaration]: {
      get: withGap(
        ({ self, machine }: Call<Instance>) => fieldOf(self, name) ?? otherwise(new Settings(self, machine)),
      ),
      set({ self }, value: Value) {
        self.with(name, typeof value === 'bigint' && value < 0n ? 0n : value);
        after?.(self, fieldOf(self, name));
        return self;
      },
    },
  };
}

/** Published: what ICU gives for no limit. */
const UNLIMITED = 2_000_000_000;

function digitLimits(kind: string, property: 'whole' | 'fraction' | 'significant'): Table<Instance> {
  const names = [`minimum${kind}Digits`, `maximum${kind}Digits`];
  return each(names, (name) =>
    setting(
      `${name}: Int`,
      (settings) => BigInt(Math.min(UNLIMITED, settings[property][names.indexOf(name)]!)),
      (formatter, count) => {
        const [least = 0, most = Infinity] = names.map((each) => optionalNumber(fieldOf(formatter, each)));
        if (least > most) for (const each of names) formatter.with(each, count);
        if (property === 'significant') formatter.with('usesSignificantDigits', true);
      },
    ),
  );
}

const symbolSettings = (symbols: Record<string, string>, isMoney: boolean): Table<Instance> =>
  each(Object.keys(symbols), (type) =>
    setting(`${symbols[type]}: String!`, (settings) => settings.symbol(type, isMoney)),
  );

export const SETTINGS: Table<Instance> = {
  ...digitLimits('Integer', 'whole'),
  ...digitLimits('Fraction', 'fraction'),
  ...digitLimits('Significant', 'significant'),
  ...symbolSettings(MONEY_SYMBOLS, true),
  ...symbolSettings(SYMBOLS, false),
  ...each('positive negative', (side) => ({
    ...setting(`${side}Prefix: String!`, (settings) => settings.affixes(side === 'negative')[0]),
    ...setting(`${side}Suffix: String!`, (settings) => settings.affixes(side === 'negative')[1]),
  })),
  ...setting('usesSignificantDigits: Bool', () => false),
  ...setting('usesGroupingSeparator: Bool', ({ groupingSize }) => groupingSize !== 0),
  ...setting('groupingSize: Int', ({ groupingSize = 3 }) => BigInt(groupingSize)),
  ...setting('currencyCode: String!', ({ currency }) => currency),
  ...setting('internationalCurrencySymbol: String!', ({ currency }) => currency),
  ...setting('positiveInfinitySymbol: String', () => '+∞'),
  ...setting('negativeInfinitySymbol: String', () => '-∞'),
};
