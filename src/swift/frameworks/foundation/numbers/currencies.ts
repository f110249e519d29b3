import type { Call, Table } from '../../../eval/framework';
import type { Machine } from '../../../eval/machine';
import type { Value } from '../../../values/values';
import { Gap, withGap } from '../../gaps';
import { record, textIn } from '../../records';
import { regionOf, tagOf } from '../places';
import { placeOf } from './conventions';
import { partsOf } from './writing';

// Intl knows no region's currency.

/** Each starts with its region. */
const OWN =
  `AED ALL AMD ARS AUD AZN BAM BDT BHD BOB BRL BYN CAD CHF CLP CNY COP CRC CZK DKK DOP DZD EGP GBP GEL GHS GTQ HKD
  HNL HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KHR KRW KWD KZT LBP LKR MAD MDL MKD MNT MOP MXN MYR NGN NOK NPR NZD OMR
  PEN PHP PKR PLN PYG QAR RON RSD RUB SAR SEK SGD THB TND TRY TWD TZS UAH UGX USD UYU UZS VND ZAR`.split(/\s+/);

const SHARED = {
  EUR: 'AD AT BE CY DE EE ES FI FR GR HR IE IT LT LU LV MC ME MT NL PT SI SK SM VA XK',
  USD: 'EC GU PR SV VI',
  CHF: 'LI',
};

/** The symbol of a locale that has no currency. */
export const ANY_CURRENCY = '¤';

/** Nothing, for a locale that names no region. The wearer always has one. */
export function currencyOf(locale: Value, machine: Machine): string | undefined {
  const tag = tagOf(locale, machine);
  if (tag !== machine.world.locale && !new Intl.Locale(tag).region) return undefined;
  const region = regionOf(tag);
  const code =
    /currency=(\w+)/.exec(textIn(locale, 'identifier') ?? '')?.[1]?.toUpperCase() ??
    OWN.find((each) => each.startsWith(region)) ??
    Object.entries(SHARED).find(([, regions]) => regions.includes(region))?.[0];
  if (!code) throw new Gap(`the currency of ${tag}`);
  return code;
}

const ofCurrency = (make: (code: string, call: Call) => Value, otherwise: Value = null): Table<Value>[string] =>
  withGap((call: Call) => {
    const code = currencyOf(call.self, call.machine);
    return code === undefined ? otherwise : make(code, call);
  });

const separator =
  (type: string): Table<Value>[string] =>
  ({ self, machine }) =>
    partsOf(12_345.6, {}, placeOf(self, machine)).find((part) => part.type === type)?.value ?? null;

export const LOCALE_SYMBOLS: Table<Value> = {
  'decimalSeparator: String?': separator('decimal'),
  'groupingSeparator: String?': separator('group'),
  'currencyCode: String?': ofCurrency((code) => code),
  'currency: Locale.Currency?': ofCurrency((code, { machine }) =>
    record(machine, 'Locale.Code', { stringLiteral: code }),
  ),
  'currencySymbol: String?': ofCurrency(
    (currency, { self, machine }) =>
      partsOf(1, { style: 'currency', currency }, placeOf(self, machine)).find(({ type }) => type === 'currency')!
        .value,
    ANY_CURRENCY,
  ),
};
