import { UNITS } from './units';

// Which unit a region uses for what. Measured from Apple's ICU, whose figures are CLDR's.

/** A unit by its Swift name, or two with a `+`; the least of it that is written so; and what that is rounded to. */
export type Rung = [units: string, least?: number, increment?: number];

/** By regions, with `*` for all the others. The first rung that a quantity reaches is taken, or else the last. */
type Preferences = Record<string, Rung[]>;

const rungs = (units: string): Rung[] => units.split(' ').map((each) => [each]);
const roads = (unit: string, coarseFrom: number): Rung[] => [
  [unit, coarseFrom, 50],
  [unit, 10, 10],
  [unit, 0, 1],
];

const SPEEDS = { '*': rungs('kilometersPerHour'), 'GB US': rungs('milesPerHour') };
const FOOD = { '*': rungs('kilocalories'), AU: rungs('kilojoules') };

/** By kind, and then by usage. A usage that a kind lacks is its general one, and a kind that is not here keeps its unit. */
export const USAGES: Record<string, Record<string, Preferences>> = {
  UnitLength: {
    general: { '*': rungs('kilometers meters centimeters'), 'GB US': rungs('miles feet inches') },
    road: {
      '*': [['kilometers', 0.9], ...roads('meters', 300)],
      US: [['miles', 0.5], ...roads('feet', 100)],
      GB: [['miles', 0.5], ...roads('yards', 100)],
      SE: [...rungs('scandinavianMiles kilometers'), ...roads('meters', 300)],
    },
    person: { '*': rungs('centimeters'), 'CA GB IN US': rungs('inches') },
    personHeight: {
      '*': rungs('centimeters'),
      'CA GB IN US': [['feet+inches', 3], ['inches']],
      'AT BE DZ EG ES FR HK ID IL IT JO MY SA SE TR VN': rungs('meters+centimeters'),
    },
    visibility: { '*': [['kilometers', 0.1], ['meters']], 'DE NL': rungs('meters'), 'GB US': rungs('miles feet') },
    focalLength: { '*': rungs('millimeters') },
    rainfall: { '*': rungs('millimeters'), BR: rungs('centimeters'), US: rungs('inches') },
    snowfall: { '*': rungs('centimeters'), US: rungs('inches') },
  },
  UnitTemperature: {
    general: { '*': rungs('celsius'), US: rungs('fahrenheit') },
    weather: { '*': rungs('celsius'), 'BS BZ KY PR PW US': rungs('fahrenheit') },
  },
  UnitSpeed: { general: SPEEDS, wind: { ...SPEEDS, 'FI KR NO PL RU SE': rungs('metersPerSecond') } },
  UnitMass: {
    general: {
      '*': rungs('metricTons kilograms grams milligrams micrograms'),
      'GB US': rungs('shortTons pounds ounces'),
    },
    personWeight: {
      '*': rungs('kilograms grams'),
      US: rungs('pounds pounds+ounces'),
      GB: rungs('stones+pounds pounds+ounces'),
      HK: rungs('pounds+ounces'),
    },
  },
  UnitVolume: {
    general: { '*': rungs('cubicMeters cubicCentimeters'), 'GB US': rungs('cubicFeet cubicInches') },
    liquid: {
      '*': rungs('liters milliliters'),
      US: rungs('gallons quarts pints cups fluidOunces tablespoons teaspoons'),
      GB: rungs('imperialGallons imperialFluidOunces'),
    },
  },
  UnitEnergy: { general: { '*': rungs('kilowattHours') }, food: FOOD, workout: FOOD },
  UnitPower: { general: { '*': rungs('gigawatts megawatts kilowatts watts milliwatts') } },
  UnitPressure: {
    general: { '*': rungs('megapascals newtonsPerMetersSquared'), 'GB US': rungs('poundsForcePerSquareInch') },
    barometric: {
      '*': rungs('hectopascals'),
      US: rungs('inchesOfMercury'),
      'BR EG GB IL TH': rungs('millibars'),
      'MX RU': rungs('millimetersOfMercury'),
    },
  },
};

/** The regions whose food has Calories. */
export const FOOD_CALORIES = /^(BR|CA|IL|US)$/;

/** Estimated: `MeasurementFormatter`'s, which is older and has no source to read. */
export const FORMATTER_USAGES: Record<string, Preferences> = {
  UnitLength: USAGES.UnitLength!.general!,
  UnitTemperature: USAGES.UnitTemperature!.weather!,
  UnitSpeed: SPEEDS,
  UnitMass: { '*': rungs('kilograms grams'), US: rungs('pounds ounces') },
  UnitVolume: { '*': rungs('liters milliliters'), US: rungs('gallons fluidOunces') },
};

export const rungsIn = (preferences: Preferences, region: string): Rung[] =>
  Object.entries(preferences).find(([regions]) => regions.split(' ').includes(region))?.[1] ?? preferences['*']!;

const [POUND, GALLON, INCH] = [0.45359237, 3.785411784, 0.0254];

/** Published. ICU converts by the definitions, where Foundation's coefficients have six digits. */
const DEFINED: Record<string, number> = {
  miles: 1609.344,
  kilometersPerHour: 1 / 3.6,
  knots: 1852 / 3600,
  pounds: POUND,
  ounces: POUND / 16,
  stones: POUND * 14,
  shortTons: POUND * 2000,
  gallons: GALLON,
  quarts: GALLON / 4,
  pints: GALLON / 8,
  cups: GALLON / 16,
  fluidOunces: GALLON / 128,
  tablespoons: GALLON / 256,
  teaspoons: GALLON / 768,
  cubicInches: GALLON / 231,
  cubicFeet: (GALLON / 231) * 1728,
  imperialFluidOunces: 4.54609 / 160,
  poundsForcePerSquareInch: (POUND * 9.80665) / INCH ** 2,
  inchesOfMercury: 13_595.1 * 9.80665 * INCH,
  millimetersOfMercury: 13_595.1 * 9.80665 * 0.001,
};

/** A conversion's last digits are noise, which must not decide a unit or a rounding. */
const TRUE_DIGITS = 12;

/** From one of a kind's units to another. */
export function converted(value: number, kind: string, from: string, to: string): number {
  if (from === to) return value;
  const [[, fromSize, , fromZero = 0], [, toSize, , toZero = 0]] = [UNITS[kind]![from]!, UNITS[kind]![to]!];
  const result = (value * (DEFINED[from] ?? fromSize) + fromZero - toZero) / (DEFINED[to] ?? toSize);
  return Number(fromZero || toZero ? result.toFixed(TRUE_DIGITS - 3) : result.toPrecision(TRUE_DIGITS));
}
