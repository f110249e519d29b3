import { lookUp } from '../../../../base/names';
import type { Call, Table } from '../../../eval/framework';
import type { Machine } from '../../../eval/machine';
import { caseName, caseNames } from '../../../values/cases';
import type { Instance, Value } from '../../../values/values';
import { Gap, withGap } from '../../gaps';
import { fieldOf, nameIn, numberIn, read, textIn } from '../../records';
import { regionOf } from '../places';
import { type Place, placeOf } from './conventions';
import { Decimal } from './decimal';
import { writeByFormatter } from './formatter';
import { Settings } from './formatter-settings';
import { NumberStyle } from './styles';
import { type Width, writeQuantity } from './unit-names';
import { UNITS } from './units';
import { converted, FOOD_CALORIES, FORMATTER_USAGES, type Rung, rungsIn, USAGES } from './usages';
import { languageOf, type Layout, type Precision, writeNumber } from './writing';

// Measurements as text: by a format style, `MeasurementFormatter` and `LengthFormatter`.

/** The unit is by its Swift name, which is empty for one of the app's own. */
interface Quantity {
  value: number;
  kind: string;
  unit: string;
}

const WIDTHS: Record<string, Width> = { wide: 'long', long: 'long', narrow: 'narrow', short: 'narrow' };
const widthOf = (name: string | undefined): Width => WIDTHS[name ?? ''] ?? 'short';

/** With `isConverted`, a unit of the app's own gives way to its kind's base unit. */
function quantityOf(measurement: Value, isConverted: (kind: string) => boolean, machine: Machine): Quantity {
  const dimension = fieldOf(measurement, 'unit') as Instance;
  const kind = dimension.type.nominal.lineage.find(({ builtin }) => lookUp(UNITS, builtin ?? ''))?.builtin ?? '';
  const unit = textIn(dimension, '_name') ?? '';
  if (unit || !isConverted(kind)) return { value: numberIn(measurement, 'value'), kind, unit };
  return { value: Number(read(machine, measurement, '_base')), kind, unit: Object.keys(UNITS[kind]!)[0]! };
}

const inUnit = ({ value, kind, unit }: Quantity, other: string): Quantity => ({
  value: converted(value, kind, unit, other),
  kind,
  unit: other,
});

const rungFor = (quantity: Quantity, rungs: Rung[]): Rung =>
  rungs.find(([units, least = 1]) => Math.abs(inUnit(quantity, units.split('+')[0]!).value) >= least) ?? rungs.at(-1)!;

function nameOf({ kind, unit }: Quantity): string {
  const name = UNITS[kind]![unit]![2];
  if (!name) throw new Gap(`${kind}.${unit} as text`);
  return name;
}

const WHOLE: Precision = { fraction: [0, 0] };

/** Published: for a usage ICU rounds to a whole number, but keeps two digits. */
const usagePrecision = (value: number): Precision => (Math.abs(value) >= 10 ? WHOLE : { significant: [1, 2] });

function forUsage(value: number, layout: Layout, increment?: number): Layout {
  if (layout.precision?.fraction || layout.precision?.significant || layout.increment) return layout;
  const precision = { ...layout.precision, ...(increment ? WHOLE : usagePrecision(value)) };
  return { ...layout, precision, increment: increment ? Decimal.printed(increment) : undefined };
}

/** As in "5 ft, 11 in". Only the lesser unit is rounded, which may carry into the greater. */
function writeMixed(
  quantity: Quantity,
  [major, minor]: [string, string],
  width: Width,
  layout: Layout,
  place: Place,
): string {
  if (languageOf(place.tag) !== 'en' || quantity.value < 0) throw new Gap(`${major} with ${minor} in ${place.tag}`);
  const total = inUnit(quantity, minor);
  const ratio = converted(1, quantity.kind, major, minor);
  const rest = total.value % ratio;
  const carries =
    writeNumber(rest, forUsage(rest, layout), place) === writeNumber(ratio, forUsage(ratio, layout), place);
  const texts = [
    writeQuantity(
      Math.floor(total.value / ratio) + Number(carries),
      nameOf({ ...total, unit: major }),
      width,
      {},
      place,
    ),
    writeQuantity(carries ? 0 : rest, nameOf(total), width, forUsage(rest, layout), place),
  ];
  return new Intl.ListFormat(place.tag, { type: 'unit', style: width }).format(texts);
}

function bareDegrees(number: string, width: Width, { tag }: Place): string {
  if (width === 'long') throw new Gap(`a temperature in words with no scale, in ${tag}`);
  return `${number}°`;
}

/** The kinds that ICU converts for a region, and whose preferences are not here. */
const UNMEASURED = /^Unit(Area|ConcentrationMass)$/;

function writeByStyle({ self, machine }: Call<Instance>, measurement: Value): string {
  const place = placeOf(fieldOf(self, 'locale'), machine);
  const [width, usage = 'general'] = [widthOf(nameIn(self, 'width')), nameIn(self, 'usage')];
  const numbers = fieldOf(self, 'numberFormatStyle');
  const layout = numbers instanceof NumberStyle ? numbers.effective : {};
  const region = regionOf(place.tag);
  const given = quantityOf(measurement, (kind) => usage !== 'asProvided' && kind in USAGES, machine);
  if (usage !== 'asProvided' && UNMEASURED.test(given.kind)) throw new Gap(`a region's unit for a ${given.kind}`);
  if (!given.unit)
    return `${writeNumber(given.value, layout, place)} ${textIn(fieldOf(measurement, 'unit'), 'symbol')}`;
  const usages = usage === 'asProvided' ? undefined : USAGES[given.kind];
  const [units = given.unit, , increment] = usages
    ? rungFor(given, rungsIn(usages[usage] ?? usages.general!, region))
    : [];
  if (units.includes('+')) return writeMixed(given, units.split('+') as [string, string], width, layout, place);
  const quantity = inUnit(given, units);
  const isWeather = usage === 'weather';
  const rounded = usages ? forUsage(quantity.value, layout, isWeather ? 1 : increment) : layout;
  if (fieldOf(self, 'hidesScaleName')) return bareDegrees(writeNumber(quantity.value, rounded, place), width, place);
  const isFood = usages && units === 'kilocalories' && FOOD_CALORIES.test(region);
  return writeQuantity(quantity.value, isFood ? 'foodcalorie' : nameOf(quantity), width, rounded, place);
}

/** How a formatter of units writes its numbers: as its `numberFormatter` does, in its own locale if it has one. */
function settingsOf({ self, machine }: Call<Instance>): Settings {
  const numbers = fieldOf(self, 'numberFormatter') as Instance;
  return new Settings(numbers, machine, fieldOf(self, 'locale') ?? undefined);
}

function writeWith(call: Call<Instance>, value: number, unit: string): string {
  const settings = settingsOf(call);
  const layout = { ...settings.layout, currency: undefined };
  const width = widthOf(nameIn(call.self, 'unitStyle'));
  return writeQuantity(value, unit, width, layout, settings.place, writeByFormatter(value, settings));
}

function formatterUnit(given: Quantity, options: string[], region: string): string {
  const [isProvided, isNatural] = [options.includes('providedUnit'), options.includes('naturalScale')];
  if (isProvided && !isNatural) return given.unit;
  const preferences = FORMATTER_USAGES[given.kind];
  const rungs = isProvided
    ? Object.values(preferences ?? {}).find((each) => each.some(([unit]) => unit === given.unit))
    : preferences && rungsIn(preferences, region);
  if (!rungs) throw new Gap(`MeasurementFormatter's choice of a ${given.kind}`);
  return (isNatural ? rungFor(given, rungs) : rungs[0]!)[0];
}

function writeMeasurement(call: Call<Instance>, measurement: Value): string {
  const { self, machine } = call;
  const options = caseNames(fieldOf(self, 'unitOptions'));
  const settings = settingsOf(call);
  const given = quantityOf(
    measurement,
    (kind) => !options.includes('providedUnit') && kind in FORMATTER_USAGES,
    machine,
  );
  if (given.kind === 'UnitTemperature' && options.includes('temperatureWithoutUnit'))
    return bareDegrees(writeByFormatter(given.value, settings), widthOf(nameIn(self, 'unitStyle')), settings.place);
  if (!given.unit)
    return `${writeByFormatter(given.value, settings)} ${textIn(fieldOf(measurement, 'unit'), 'symbol')}`;
  const quantity = inUnit(given, formatterUnit(given, options, regionOf(settings.place.tag)));
  return writeWith(call, quantity.value, nameOf(quantity));
}

function writeMeters(call: Call<Instance>, value: number): string {
  if (fieldOf(call.self, 'isForPersonHeightUse')) throw new Gap('LengthFormatter.isForPersonHeightUse');
  const region = regionOf(settingsOf(call).place.tag);
  if (region === 'GB') throw new Gap("LengthFormatter's choice of a unit in Britain");
  const units = region === 'US' ? 'miles yards feet inches' : 'kilometers meters centimeters millimeters';
  const meters = { value, kind: 'UnitLength', unit: 'meters' };
  const all = units.split(' ').map((unit) => inUnit(meters, unit));
  const quantity = all.find((each) => Math.abs(each.value) > 1) ?? all[value ? 3 : 1]!;
  return writeWith(call, quantity.value, nameOf(quantity));
}

export const MEASUREMENT_TABLES: Record<string, Table> = {
  _MeasurementStyle: { 'format(_: Measurement) -> String': withGap(writeByStyle) },
  MeasurementFormatter: {
    'string(from: Measurement) -> String': withGap(writeMeasurement),
    'string(from: Dimension) -> String': withGap(({ self }: Call<Instance>, unit: Value) => {
      if (textIn(unit, '_name') || nameIn(self, 'unitStyle') === 'long') throw new Gap("a unit's name alone");
      return textIn(unit, 'symbol')!;
    }),
  },
  LengthFormatter: {
    'string(fromMeters: Double) -> String': withGap(writeMeters),
    'string(fromValue: Double, unit: LengthFormatter.Unit) -> String': withGap(
      (call: Call<Instance>, value: number, unit: Value) => writeWith(call, value, caseName(unit)!),
    ),
  },
};
