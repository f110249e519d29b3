import { expect, test } from 'vitest';
import { runSwift, sceneOf, textsOf } from '../support/swift';

const formatter = (settings) => `let f = NumberFormatter(); ${settings}`;
const place = (name) => `Locale(identifier: "${name}")`;
const measure = (value, unit) => `Measurement(value: ${value}, unit: ${unit})`;

test.each([
  [formatter(`f.numberStyle = .spellOut; f.locale = ${place('de_DE')}`), 'f.string(from: 3)!', 'in words'],
  [formatter(`f.numberStyle = .ordinal; f.locale = ${place('hi_IN')}`), 'f.string(from: 3)!', 'ordinal'],
  [formatter(`f.numberStyle = .currency; f.locale = ${place('fr_SN')}`), 'f.string(from: 3)!', 'currency of fr-SN'],
  [formatter('f.positiveFormat = "0.0E0"'), 'f.string(from: 3)!', '"0.0E0"'],
  [formatter('f.secondaryGroupingSize = 2'), 'f.string(from: 3)!', 'secondaryGroupingSize'],
  [formatter('f.isLenient = true'), 'f.number(from: "3 km")!.stringValue', 'isLenient'],
  ['', '1.5.formatted(.currency(code: "dollars"))', '"dollars"'],
  ['', '1.5.formatted(.number.precision(.fractionLength(30)))', 'more than 20 digits'],
  [
    '',
    `${measure(3, 'UnitSpeed.knots')}.formatted(.measurement(width: .wide, usage: .asProvided).locale(${place('de')}))`,
    'knot',
  ],
  ['', `${measure(3, 'UnitArea.acres')}.formatted()`, 'UnitArea'],
  ['', `MeasurementFormatter().string(from: ${measure(3, 'UnitEnergy.joules')})`, 'UnitEnergy'],
  ['', '15.formatted(.number.notation(.scientific).rounded(increment: 2))', 'increment'],
  ['', `3.formatted(.number.locale(${place('sw_KE')}))`, 'numbers in sw-KE'],
  ['', `3.formatted(.number.locale(${place('de_US')}))`, 'numbers in de-US'],
  ['', `3.formatted(.number.locale(${place('ar_EG@numbers=latn')}))`, 'numbers in ar_EG@numbers=latn'],
  ['', '3.formatted(.currency(code: "BTC"))', 'BTC'],
  ['', '3.formatted(.currency(code: "PLN").presentation(.fullName))', 'the name of PLN'],
  ['', '"\\(Decimal(2) / 3)"', 'Decimal'],
  ['', 'NSDecimalNumber(decimal: 1 - Decimal(1) / 3 * 3).stringValue', 'NSDecimalNumber'],
  [
    'let url = URL(string: "b", relativeTo: URL(string: "app://a/"))!.appendingPathComponent("c")',
    'URLComponents(url: url, resolvingAgainstBaseURL: false)!.path',
    'resolvingAgainstBaseURL',
  ],
  ['', 'String(format: "%s", "a")', '%s'],
])('%s; %s is reported', async (statements, text, words) => {
  const before = `func text() -> String { ${statements}\n return ${text} }`;
  const { diagnostics } = await sceneOf('Text(text())', { before });
  expect(diagnostics.map(({ message }) => message).join()).toContain(words);
});

test.each([
  ['String(format: "%d steps", 2.5)', 'needs a whole number, but args[0] is 2.5'],
  ['String(format: "%d of %d", 2)', 'args[1] is not given'],
  ['String(format: "%.1f km", 2)', 'needs a Double, but args[0] is 2'],
])('%s is a mismatch', async (text, words) => {
  const { diagnostics } = await sceneOf(`Text(${text})`);
  expect(diagnostics.map(({ code }) => code)).toEqual(['format-mismatch']);
  expect(diagnostics[0].message).toContain(words);
});

test('an NSDecimalNumber that is divided by zero crashes', () => {
  expect(() => runSwift('show(NSDecimalNumber.one.dividing(by: .zero))')).toThrow(/divided by zero.*crash/);
});

test("the marks that set a list's item apart need no glyph", async () => {
  const { diagnostics } = await sceneOf('Text(["a", "b"].formatted())', { locale: 'he' });
  expect(diagnostics.filter(({ message }) => /206[89]/.test(message))).toEqual([]);
});

test("French's narrow space is drawn, for the wearer's locale", async () => {
  const scene = await sceneOf('Text(12345.5, format: .number)', { locale: 'fr-FR' });
  expect([textsOf(scene), scene.diagnostics]).toEqual([['12\u202f345,5'], []]);
});
