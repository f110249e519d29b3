/** Its symbol; its size in the base unit, as Foundation has it; and CLDR's name, if it can be written in a locale. */
type Unit = [symbol: string, coefficient: number, name?: string, constant?: number];

/** Published. The first of each kind is its base unit. */
export const UNITS: Record<string, Record<string, Unit>> = {
  UnitLength: {
    meters: ['m', 1, 'meter'],
    kilometers: ['km', 1000, 'kilometer'],
    decimeters: ['dm', 0.1],
    centimeters: ['cm', 0.01, 'centimeter'],
    millimeters: ['mm', 0.001, 'millimeter'],
    micrometers: ['µm', 1e-6],
    nanometers: ['nm', 1e-9],
    miles: ['mi', 1609.34, 'mile'],
    yards: ['yd', 0.9144, 'yard'],
    feet: ['ft', 0.3048, 'foot'],
    inches: ['in', 0.0254, 'inch'],
    scandinavianMiles: ['smi', 10_000, 'mile-scandinavian'],
    nauticalMiles: ['NM', 1852, 'nautical-mile'],
    fathoms: ['ftm', 1.8288],
    furlongs: ['fur', 201.168],
    astronomicalUnits: ['ua', 1.496e11],
    lightyears: ['ly', 9.461e15],
  },
  UnitTemperature: {
    kelvin: ['K', 1, 'kelvin'],
    celsius: ['°C', 1, 'celsius', 273.15],
    fahrenheit: ['°F', 0.55555555555556, 'fahrenheit', 255.37222222222428],
  },
  UnitSpeed: {
    metersPerSecond: ['m/s', 1, 'meter-per-second'],
    kilometersPerHour: ['km/h', 0.277778, 'kilometer-per-hour'],
    milesPerHour: ['mph', 0.44704, 'mile-per-hour'],
    knots: ['kn', 0.514444, 'knot'],
  },
  UnitMass: {
    kilograms: ['kg', 1, 'kilogram'],
    grams: ['g', 0.001, 'gram'],
    milligrams: ['mg', 1e-6, 'milligram'],
    micrograms: ['µg', 1e-9, 'microgram'],
    pounds: ['lb', 0.453592, 'pound'],
    ounces: ['oz', 0.0283495, 'ounce'],
    stones: ['st', 6.35029, 'stone'],
    metricTons: ['t', 1000, 'tonne'],
    shortTons: ['ton', 907.185, 'ton'],
  },
  UnitVolume: {
    liters: ['L', 1, 'liter'],
    milliliters: ['mL', 0.001, 'milliliter'],
    centiliters: ['cL', 0.01, 'centiliter'],
    deciliters: ['dL', 0.1, 'deciliter'],
    cubicMeters: ['m³', 1000, 'cubic-meter'],
    cubicCentimeters: ['cm³', 0.001, 'cubic-centimeter'],
    cubicInches: ['in³', 0.0163871, 'cubic-inch'],
    cubicFeet: ['ft³', 28.3168, 'cubic-foot'],
    teaspoons: ['tsp', 0.00492892, 'teaspoon'],
    tablespoons: ['tbsp', 0.0147868, 'tablespoon'],
    fluidOunces: ['fl oz', 0.0295735, 'fluid-ounce'],
    cups: ['cup', 0.24, 'cup'],
    pints: ['pt', 0.473176, 'pint'],
    quarts: ['qt', 0.946353, 'quart'],
    gallons: ['gal', 3.78541, 'gallon'],
    imperialFluidOunces: ['fl oz', 0.0284131, 'fluid-ounce-imperial'],
    imperialPints: ['pt', 0.568261],
    imperialGallons: ['gal', 4.54609, 'gallon-imperial'],
    metricCups: ['metric cup', 0.25],
  },
  UnitArea: {
    squareMeters: ['m²', 1],
    squareKilometers: ['km²', 1e6],
    squareFeet: ['ft²', 0.092903],
    squareMiles: ['mi²', 2.59e6],
    acres: ['ac', 4046.86, 'acre'],
    hectares: ['ha', 10_000, 'hectare'],
  },
  UnitDuration: {
    seconds: ['s', 1, 'second'],
    milliseconds: ['ms', 0.001, 'millisecond'],
    microseconds: ['µs', 1e-6, 'microsecond'],
    nanoseconds: ['ns', 1e-9, 'nanosecond'],
    minutes: ['min', 60, 'minute'],
    hours: ['hr', 3600, 'hour'],
  },
  UnitEnergy: {
    joules: ['J', 1, 'joule'],
    kilojoules: ['kJ', 1000, 'kilojoule'],
    calories: ['cal', 4.184, 'calorie'],
    kilocalories: ['kCal', 4184, 'kilocalorie'],
    kilowattHours: ['kWh', 3.6e6, 'kilowatt-hour'],
  },
  UnitPower: {
    watts: ['W', 1, 'watt'],
    milliwatts: ['mW', 0.001, 'milliwatt'],
    kilowatts: ['kW', 1000, 'kilowatt'],
    megawatts: ['MW', 1e6, 'megawatt'],
    gigawatts: ['GW', 1e9, 'gigawatt'],
    horsepower: ['hp', 745.7],
  },
  UnitPressure: {
    newtonsPerMetersSquared: ['N/m²', 1, 'pascal'],
    hectopascals: ['hPa', 100, 'hectopascal'],
    kilopascals: ['kPa', 1000, 'kilopascal'],
    megapascals: ['MPa', 1e6, 'megapascal'],
    millibars: ['mbar', 100, 'millibar'],
    bars: ['bar', 1e5, 'bar'],
    inchesOfMercury: ['inHg', 3386.39, 'inch-ofhg'],
    millimetersOfMercury: ['mmHg', 133.322, 'millimeter-ofhg'],
    poundsForcePerSquareInch: ['psi', 6894.76, 'pound-force-per-square-inch'],
  },
  UnitAngle: {
    degrees: ['°', 1, 'degree'],
    radians: ['rad', 180 / Math.PI],
    gradians: ['grad', 0.9],
    revolutions: ['rev', 360],
  },
  UnitAcceleration: { metersPerSecondSquared: ['m/s²', 1], gravity: ['g', 9.81] },
  UnitConcentrationMass: {
    gramsPerLiter: ['g/L', 1],
    milligramsPerDeciliter: ['mg/dL', 0.01, 'milligram-ofglucose-per-deciliter'],
  },
  UnitDispersion: { partsPerMillion: ['ppm', 1, 'permillion'] },
  UnitElectricCharge: { coulombs: ['C', 1], ampereHours: ['Ah', 3600], milliampereHours: ['mAh', 3.6] },
  UnitElectricCurrent: { amperes: ['A', 1, 'ampere'], milliamperes: ['mA', 0.001] },
  UnitElectricPotentialDifference: { volts: ['V', 1, 'volt'], millivolts: ['mV', 0.001], kilovolts: ['kV', 1000] },
  UnitFrequency: {
    hertz: ['Hz', 1, 'hertz'],
    kilohertz: ['kHz', 1000],
    megahertz: ['MHz', 1e6],
    gigahertz: ['GHz', 1e9],
  },
  UnitIlluminance: { lux: ['lx', 1, 'lux'] },
  UnitInformationStorage: {
    bits: ['bit', 1, 'bit'],
    kilobits: ['kb', 1e3, 'kilobit'],
    megabits: ['Mb', 1e6, 'megabit'],
    gigabits: ['Gb', 1e9, 'gigabit'],
    bytes: ['B', 8, 'byte'],
    kilobytes: ['kB', 8e3, 'kilobyte'],
    megabytes: ['MB', 8e6, 'megabyte'],
    gigabytes: ['GB', 8e9, 'gigabyte'],
    terabytes: ['TB', 8e12, 'terabyte'],
    kibibytes: ['KiB', 8 * 2 ** 10],
    mebibytes: ['MiB', 8 * 2 ** 20],
    gibibytes: ['GiB', 8 * 2 ** 30],
  },
};

function classOf(kind: string, units: Record<string, Unit>): string {
  const statics = Object.entries(units).map(([name, [symbol, coefficient, , constant = 0]]) => {
    const converter = `UnitConverterLinear(coefficient: ${coefficient}, constant: ${constant})`;
    return `static let ${name}: ${kind} = ${kind}(symbol: "${symbol}", converter: ${converter}, _name: "${name}")`;
  });
  const base = `override class func baseUnit() -> ${kind} { ${kind}.${Object.keys(units)[0]} }`;
  return `class ${kind}: Dimension { ${[...statics, base].join('; ')} }`;
}

/** A class for each kind. Where only a `Dimension` is expected, a unit is found by its name alone. */
export const UNIT_CLASSES = Object.entries(UNITS).flatMap(([kind, units]) => [
  classOf(kind, units),
  `extension Dimension { ${Object.keys(units)
    .map((name) => `static var ${name}: ${kind} { ${kind}.${name} }`)
    .join('; ')} }`,
]);
