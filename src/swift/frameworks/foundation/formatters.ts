import { clamp } from '../../../geometry/matrix';
import { plainSpaces } from '../../../providers/spelling';
import type { Call, Table } from '../../eval/framework';
import { unknownNamed } from '../../eval/unknowns';
import { caseNames } from '../../values/cases';
import type { Instance, Value } from '../../values/values';
import { fieldOf, nameIn, optionalNumber, textIn } from '../records';
import { parseDouble } from '../standard/reals';
import { type Amount, doubleOf, NumberBox } from './numbers/boxes';
import { regionOf, tagOf } from './places';
import { writeMeasurement } from './units';

/** Intl knows no region's currency. */
const CURRENCIES: Record<string, string> = {
  US: 'USD',
  GB: 'GBP',
  JP: 'JPY',
  CN: 'CNY',
  CA: 'CAD',
  AU: 'AUD',
  CH: 'CHF',
  IN: 'INR',
  KR: 'KRW',
  BR: 'BRL',
  SE: 'SEK',
  PL: 'PLN',
};
const EURO = /^(AT|BE|DE|ES|FI|FR|GR|IE|IT|NL|PT)$/;
const ROUNDING_MODES: Record<string, string> = {
  ceiling: 'ceil',
  floor: 'floor',
  down: 'trunc',
  up: 'expand',
  halfDown: 'halfTrunc',
  halfUp: 'halfExpand',
};
const ENGLISH_ORDINALS: Record<string, string> = { one: 'st', two: 'nd', few: 'rd' };

function numberOptions(formatter: Value, tag: string): Intl.NumberFormatOptions {
  const digits = (name: string, least: number): number | undefined => {
    const count = optionalNumber(fieldOf(formatter, name));
    return count === undefined ? undefined : clamp(count, least, 20);
  };
  const style = nameIn(formatter, 'numberStyle') ?? 'none';
  const region = regionOf(tag);
  const least = digits('minimumFractionDigits', 0);
  const most = digits('maximumFractionDigits', 0) ?? (style === 'none' ? (least ?? 0) : undefined);
  const [fewest, significant] = [
    digits('minimumSignificantDigits', 1),
    digits('maximumSignificantDigits', 1) ?? (fieldOf(formatter, 'usesSignificantDigits') ? 6 : undefined),
  ];
  return {
    style: style === 'percent' ? 'percent' : style.startsWith('currency') ? 'currency' : 'decimal',
    currency: style.startsWith('currency')
      ? (textIn(formatter, 'currencyCode') ?? (EURO.test(region) ? 'EUR' : CURRENCIES[region]) ?? 'XXX')
      : undefined,
    notation: style === 'scientific' ? 'scientific' : undefined,
    useGrouping:
      ((fieldOf(formatter, 'usesGroupingSeparator') as boolean | null) ?? style !== 'none') ? undefined : false,
    minimumIntegerDigits: digits('minimumIntegerDigits', 1),
    minimumFractionDigits: least === undefined ? undefined : Math.min(least, most ?? least),
    maximumFractionDigits: most,
    minimumSignificantDigits: fewest,
    maximumSignificantDigits: significant === undefined ? undefined : Math.max(significant, fewest ?? 1),
    roundingMode: (ROUNDING_MODES[nameIn(formatter, 'roundingMode') ?? ''] ?? 'halfEven') as 'halfEven',
  };
}

function writeNumber({ self, machine, at }: Call<Instance>, given: number): Value {
  const tag = tagOf(fieldOf(self, 'locale'), machine);
  const style = nameIn(self, 'numberStyle');
  const multiplier = optionalNumber(fieldOf(self, 'multiplier'));
  const value = multiplier === undefined ? given : (given * multiplier) / (style === 'percent' ? 100 : 1);
  if (style === 'spellOut' || (style === 'ordinal' && !tag.startsWith('en')))
    return unknownNamed(`NumberFormatter.${style}`, at, machine);
  const own = {
    group: 'groupingSeparator',
    decimal: 'decimalSeparator',
    currency: 'currencySymbol',
    minusSign: 'negativePrefix',
  } as Record<string, string>;
  const parts = machine.world.moment.formatters.number(tag, numberOptions(self, tag)).formatToParts(value);
  const text = plainSpaces(parts.map(({ type, value: part }) => textIn(self, own[type] ?? '') ?? part).join(''));
  const suffix =
    style === 'ordinal'
      ? (ENGLISH_ORDINALS[new Intl.PluralRules('en', { type: 'ordinal' }).select(value)] ?? 'th')
      : textIn(self, value < 0 ? 'negativeSuffix' : 'positiveSuffix');
  return (
    (value === 0 ? textIn(self, 'zeroSymbol') : undefined) ??
    (value < 0 ? '' : (textIn(self, 'positivePrefix') ?? '')) +
      (suffix === undefined ? text : text.replace(/\s?%$/, '') + suffix)
  );
}

export const FORMATTER_TABLES: Record<string, Table<Instance>> = {
  NumberFormatter: {
    'string(from: Double) -> String?': writeNumber,
    'string(from: NSNumber) -> String?': (call, { amount }: NumberBox) => writeNumber(call, doubleOf(amount)),
    'string(from: Decimal) -> String?': (call, amount: Amount) => writeNumber(call, doubleOf(amount)),
    'number(from: String) -> NSNumber?'({ self, machine }, text: string) {
      const point = machine.world.moment.formatters.number(tagOf(fieldOf(self, 'locale'), machine), {}).format(0.5)[1]!;
      const number = parseDouble(text.replace(point === ',' ? /[.\s]/g : /[,\s]/g, '').replace(point, '.'));
      return number === null ? null : new NumberBox(number);
    },
  },
  MeasurementFormatter: {
    'string(from: Measurement) -> String'({ self, machine }, measurement: Instance) {
      const options = caseNames(fieldOf(self, 'unitOptions'));
      const tag = tagOf(fieldOf(self, 'locale'), machine);
      const hidesScale = options.includes('temperatureWithoutUnit');
      const choice =
        options.includes('providedUnit') || hidesScale
          ? 'provided'
          : options.includes('naturalScale')
            ? 'natural'
            : 'largest';
      const width = ({ short: 'narrow', long: 'long' } as const)[nameIn(self, 'unitStyle') as 'short'] ?? 'short';
      return writeMeasurement(
        measurement,
        { tag, width, choice, hidesScale, number: () => numberOptions(fieldOf(self, 'numberFormatter'), tag) },
        machine,
      );
    },
  },
};
