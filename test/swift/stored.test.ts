import { expect, test } from 'vitest';
import { runSwift } from '../support/swift';

// What a compiler on Linux cannot judge: Apple's bridging of numbers, the `values` option, and the gaps.

/** It stores something, since the gaps of a function that changes nothing are dropped. */
function gapsOf(expression, options) {
  const { faults } = runSwift(`show(try! ${expression}); UserDefaults.standard.set(1, forKey: "a")`, options);
  return faults.map(({ problem }) => problem.name);
}

test('a stored number casts to any type that holds it, as an NSNumber does', () => {
  const { texts } = runSwift(`let defaults = UserDefaults.standard
    defaults.set(4.0, forKey: "whole")
    defaults.set(["goal": 2, "list": [1, 2]], forKey: "pairs")
    let whole = defaults.object(forKey: "whole")
    show(whole as? Int ?? -1, whole as? Double ?? -1, whole is Date, whole is String, whole is Bool)
    let pairs = defaults.dictionary(forKey: "pairs")!
    show(pairs["goal"] as? Double ?? -1, pairs["list"] as? [Double] ?? [], pairs is [String: Int])`);
  expect(texts).toEqual(['4 4.0 false false false', '2.0 [1.0, 2.0] false']);
});

test('UserDefaults cannot hold a struct, and @AppStorage holds a raw value', () => {
  const before = 'struct Boat { let name: String }\nenum Mode: String { case foot, ferry }';
  expect(() => runSwift('UserDefaults.standard.set([Boat(name: "Isle")], forKey: "a")', { before })).toThrow(
    /is given a Boat.*Encode it as Data/,
  );
  const statements = `@AppStorage("mode", store: UserDefaults(suiteName: "group")) var mode = Mode.foot
    mode = .ferry
    show(mode, UserDefaults(suiteName: "group")!.string(forKey: "mode")!)`;
  expect(runSwift(statements, { before }).texts).toEqual(['ferry ferry']);
});

test.each(['JSONDecoder', 'PropertyListDecoder'])('%s reads values as a person writes them', (decoder) => {
  const before = `enum Mode: Codable { case foot, ferry }
    struct Trip: Codable { let at: Date; let mode: Mode; let miles: [Mode: Double] }`;
  const statements = `let trip = try! ${decoder}().decode(Trip.self, from: UserDefaults.standard.data(forKey: "trip")!)
    show(trip.at, trip.mode, trip.miles[.foot]!)`;
  const trip = { at: '2026-03-06T08:00:00Z', mode: 'ferry', miles: { foot: 2 } };
  expect(runSwift(statements, { before, values: { trip } }).texts).toEqual(['2026-03-06 08:00:00 +0000 ferry 2.0']);
});

test.each([
  ['PropertyListEncoder().encode([1]).count', 'the bytes of a property list'],
  ['JSONEncoder().encode([Sensor.depth]).count', 'Sensor.depth'],
  ['JSONDecoder().decode(Probe.self, from: Data(#"{"sensor": 1}"#.utf8))', 'Sensor.init(from:)'],
  ['NSRegularExpression(pattern: "a++").pattern', 'NSRegularExpression(pattern:)'],
  ['"é".data(using: .ascii, allowLossyConversion: true)', 'String.data(using:allowLossyConversion:)'],
  ['Broken().localizedDescription', 'Error.localizedDescription'],
])('%s is reported', (expression, name) => {
  const before = 'struct Probe: Codable { let sensor: Sensor }\nstruct Broken: Error {}';
  expect(gapsOf(expression, { before })).toEqual([name]);
});

test("the system's own words for an error are known only in English", () => {
  const expression = 'NSError(domain: "Tides", code: 3).localizedDescription';
  expect(runSwift(`show(${expression})`).texts).toEqual(['The operation couldn’t be completed. (Tides error 3.)']);
  expect(gapsOf(expression, { locale: 'de-DE' })).toEqual(['Error.localizedDescription']);
});

test('any error is caught as an NSError', () => {
  const statements = `do { _ = try JSONDecoder().decode(Int.self, from: Data()) }
    catch let error as NSError { show(error.domain, error.code, error is DecodingError, error.localizedDescription) }`;
  expect(runSwift(statements).texts).toEqual([
    'NSCocoaErrorDomain 4864 true The data couldn’t be read because it isn’t in the correct format.',
  ]);
});

test('a pattern that would take for ever is stopped', () => {
  const statements = '_ = (String(repeating: "a", count: 60) + "!").range(of: "(a+)+$", options: .regularExpression)';
  expect(() => runSwift(statements)).toThrow(/matching this pattern is over the limit/);
});

test('JSON that is nested without end is an error of the decoder’s', () => {
  const statements = 'show((try? JSONDecoder().decode([Int].self, from: Data(repeating: 91, count: 100_000))) == nil)';
  expect(runSwift(statements).texts).toEqual(['true']);
});
