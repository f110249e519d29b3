import { plainSpaces } from '../../../providers/spelling';
import type { Machine } from '../../eval/machine';
import type { Value } from '../../values/values';
import { fieldOf, numberIn, textIn } from '../records';
import { regionOf } from './places';

export type Width = 'long' | 'short' | 'narrow';

/** Each unit's symbol, its size in the first of its kind, and Intl's name for it if Intl has one. */
const UNITS: Record<string, Record<string, [symbol: string, size: number, intl?: string, offset?: number]>> = {
  UnitLength: {
    meters: ['m', 1, 'meter'],
    kilometers: ['km', 1000, 'kilometer'],
    centimeters: ['cm', 0.01, 'centimeter'],
    millimeters: ['mm', 0.001, 'millimeter'],
    miles: ['mi', 1609.344, 'mile'],
    yards: ['yd', 0.9144, 'yard'],
    feet: ['ft', 0.3048, 'foot'],
    inches: ['in', 0.0254, 'inch'],
    nauticalMiles: ['NM', 1852],
  },
  UnitTemperature: {
    kelvin: ['K', 1],
    celsius: ['°C', 1, 'celsius', 273.15],
    fahrenheit: ['°F', 5 / 9, 'fahrenheit', 459.67 * (5 / 9)],
  },
  UnitSpeed: {
    metersPerSecond: ['m/s', 1, 'meter-per-second'],
    kilometersPerHour: ['km/h', 1 / 3.6, 'kilometer-per-hour'],
    milesPerHour: ['mph', 0.44704, 'mile-per-hour'],
    knots: ['kn', 1852 / 3600],
  },
  UnitMass: {
    kilograms: ['kg', 1, 'kilogram'],
    grams: ['g', 0.001, 'gram'],
    milligrams: ['mg', 1e-6],
    pounds: ['lb', 0.453592, 'pound'],
    ounces: ['oz', 0.0283495, 'ounce'],
    stones: ['st', 6.35029, 'stone'],
  },
  UnitVolume: {
    liters: ['L', 1, 'liter'],
    milliliters: ['mL', 0.001, 'milliliter'],
    centiliters: ['cL', 0.01],
    deciliters: ['dL', 0.1],
    fluidOunces: ['fl oz', 0.0295735, 'fluid-ounce'],
    imperialFluidOunces: ['fl oz', 0.0284131],
    cups: ['cup', 0.24],
    pints: ['pt', 0.473176],
    gallons: ['gal', 3.78541, 'gallon'],
  },
  UnitDuration: {
    seconds: ['s', 1, 'second'],
    milliseconds: ['ms', 0.001, 'millisecond'],
    minutes: ['min', 60, 'minute'],
    hours: ['hr', 3600, 'hour'],
  },
  UnitEnergy: {
    joules: ['J', 1],
    kilojoules: ['kJ', 1000],
    calories: ['cal', 4.184],
    kilocalories: ['kcal', 4184],
    kilowattHours: ['kWh', 3.6e6],
  },
  UnitPower: { watts: ['W', 1], kilowatts: ['kW', 1000], megawatts: ['MW', 1e6] },
  UnitPressure: {
    newtonsPerMetersSquared: ['N/m²', 1],
    hectopascals: ['hPa', 100],
    kilopascals: ['kPa', 1000],
    millibars: ['mbar', 100],
    bars: ['bar', 1e5],
    inchesOfMercury: ['inHg', 3386.39],
    millimetersOfMercury: ['mmHg', 133.322],
    poundsForcePerSquareInch: ['psi', 6894.76],
  },
  UnitAngle: { degrees: ['°', 1, 'degree'], radians: ['rad', 180 / Math.PI] },
  UnitInformationStorage: {
    bytes: ['B', 1, 'byte'],
    kilobytes: ['kB', 1e3, 'kilobyte'],
    megabytes: ['MB', 1e6, 'megabyte'],
    gigabytes: ['GB', 1e9, 'gigabyte'],
  },
};

const statics = (kind: string): string =>
  Object.entries(UNITS[kind]!)
    .map(
      ([name, [symbol, size, , offset = 0]]) =>
        `static let ${name} = ${kind}(symbol: "${symbol}", _size: ${size}, _offset: ${offset}, _name: "${name}")`,
    )
    .join('; ');

/** A class for each kind. Where only a `Dimension` is expected, a unit is found by its name alone. */
export const UNIT_CLASSES = Object.entries(UNITS).flatMap(([kind, units]) => [
  `class ${kind}: Dimension { ${statics(kind)} }`,
  `extension Dimension { ${Object.keys(units)
    .map((name) => `static var ${name}: ${kind} { ${kind}.${name} }`)
    .join('; ')} }`,
]);

/** By kind, the units that people use, largest first: where they are metric, and in the United States. */
const PREFERRED: Record<string, [string[], string[]]> = {
  UnitLength: [
    ['kilometers', 'meters', 'centimeters'],
    ['miles', 'feet', 'inches'],
  ],
  UnitTemperature: [['celsius'], ['fahrenheit']],
  UnitSpeed: [['kilometersPerHour'], ['milesPerHour']],
  UnitMass: [
    ['kilograms', 'grams'],
    ['pounds', 'ounces'],
  ],
  UnitVolume: [
    ['liters', 'milliliters'],
    ['gallons', 'fluidOunces'],
  ],
};

export interface UnitWriting {
  tag: string;
  width: Width;
  /** `provided` keeps the unit. `largest` takes the locale's largest, and `natural` its largest that there is one of. */
  choice: 'provided' | 'largest' | 'natural';
  hidesScale: boolean;
  number(value: number): Intl.NumberFormatOptions;
}

export function writeMeasurement(
  measurement: Value,
  { tag, width, choice, hidesScale, number }: UnitWriting,
  { world }: Machine,
): string {
  const unit = fieldOf(measurement, 'unit');
  const own = textIn(unit, '_name') ?? '';
  const [kind = '', units = {}] = Object.entries(UNITS).find(([, each]) => Object.hasOwn(each, own)) ?? [];
  const base = numberIn(measurement, 'value') * numberIn(unit, '_size') + numberIn(unit, '_offset');
  const valueIn = (name: string): number =>
    name === own ? numberIn(measurement, 'value') : (base - (units[name]![3] ?? 0)) / units[name]![1];
  const region = regionOf(tag);
  const preferred =
    choice === 'provided'
      ? undefined
      : PREFERRED[kind]?.[Number(region === 'US' || (region === 'GB' && /Length|Speed/.test(kind)))];
  const name =
    preferred?.find((each) => choice === 'largest' || Math.abs(valueIn(each)) >= 1) ?? preferred?.at(-1) ?? own;
  const [symbol = textIn(unit, 'symbol') ?? '', , intl] = units[name] ?? [];
  const value = valueIn(name);
  const digits = (options: Intl.NumberFormatOptions): string =>
    plainSpaces(world.moment.formatters.number(tag, { ...number(value), ...options }).format(value));
  if (hidesScale && kind === 'UnitTemperature') return `${digits({})}°`;
  return intl
    ? digits({ style: 'unit', unit: intl, unitDisplay: width })
    : digits({}) + (width === 'narrow' ? '' : ' ') + symbol;
}
