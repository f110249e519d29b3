import { layout, SubdialError } from 'subdial';
import { expect, test } from 'vitest';
import { previewOf, runSwift, sceneOf, textsOf } from '../support/swift';

const before = `
struct Steps: View {
  let steps = HealthStore.shared.total(for: .stepCount)
  var body: some View { Text("\\(steps * 2) steps") }
}`;
const found = ({ diagnostics }) => diagnostics.map(({ code, source }) => `${code} ${source.line}`);

test('what is shown is a bar, and the key that is named supplies it', async () => {
  const scene = await sceneOf('Steps()', { before });
  expect(scene.items.flatMap((item) => item.items ?? item).map(({ type }) => type)).toContain('shape');
  expect(scene.diagnostics).toMatchObject([
    {
      code: 'unknown-value',
      source: { line: 5 },
      message: expect.stringMatching(/HealthStore.shared \(.*Sample.swift:4\).*--set steps=/),
    },
  ]);
  const supplied = await sceneOf('Steps()', { before, values: { steps: 4100 } });
  expect([textsOf(supplied), supplied.diagnostics]).toEqual([['8,200 steps'], []]);
});

test.each([
  ['if let name = Store.name { Text("yes") } else { Text("no") }', 'yes'],
  ['if Store.items.isEmpty { Text("no") } else { Text("yes") }', 'yes'],
  ['if Store.count > 0 { Text("yes") }', 'yes'],
  ['if Store.name == nil { Text("no") } else { Text("yes") }', 'yes'],
  ['if Store.isLocked { EmptyView() } else { Text("yes") }', 'yes'],
  ['switch Store.result { case .failure: Text("no"); case .success(let value): Text("yes") }', 'yes'],
  ['ForEach(Store.items) { _ in Text("yes") }', 'yes'],
])('what is tested takes the branch with content: %s', async (swift, shown) => {
  const scene = await sceneOf(`VStack { ${swift} }`);
  expect([textsOf(scene), found(scene)]).toEqual([[shown], ['unknown-value 1']]);
});

test('what never reaches the picture is not reported', async () => {
  const quiet = `
    class Manager { let session = Session(); init() { fatalError() } }
    func log(_ text: String) { if Log.isEnabled { Log.write(text) } }
    struct Plain: View { let manager = Manager(); let store = Database.open(); var body: some View { let _ = log("a"); Text("a") } }`;
  expect(found(await sceneOf('Plain()', { before: quiet }))).toEqual([]);
});

test('a view or a modifier that Subdial lacks is named with its line, and the rest is drawn', async () => {
  const scene = await sceneOf(
    'VStack {\nText("a")\n.hueRotation(.degrees(9))\nSparkline(points: [1])\nList { Text("b") }\n}',
  );
  expect(textsOf(scene)[0]).toBe('a');
  expect(found(scene).sort()).toEqual(['unsupported-view 3', 'unsupported-view 4', 'unsupported-view 5']);
});

test('an unknown gauge is not also out of range', async () => {
  expect(found(await sceneOf('Gauge(value: Store.level, in: 5...9) {}'))).toEqual(['unknown-value 1']);
});

test('values are read as the types that the Swift asks for', () => {
  const values = {
    count: 3,
    name: 12,
    on: 'true',
    when: '2026-03-07T00:00:00Z',
    boat: { name: 'Ada', crew: 2 },
    mode: 'b',
  };
  const { texts } = runSwift(
    `let defaults = UserDefaults.standard
    @AppStorage("mode") var mode = Mode.a
    show(defaults.integer(forKey: "count"), defaults.double(forKey: "count"), defaults.string(forKey: "name")!, defaults.bool(forKey: "on"), mode)
    show(defaults.object(forKey: "when") as! Date, try! JSONDecoder().decode(Boat.self, from: defaults.data(forKey: "boat")!))`,
    { values, before: 'struct Boat: Codable { let name: String; let crew: Double }\nenum Mode: String { case a, b }' },
  );
  expect(texts).toEqual(['3 3.0 12 true b', '2026-03-07 00:00:00 +0000 Boat(name: "Ada", crew: 2.0)']);
});

test('a value of the wrong type is refused, by its key', () => {
  expect(() => runSwift('_ = UserDefaults.standard.integer(forKey: "count")', { values: { count: 'many' } })).toThrow(
    /^values.count: Test.swift:1:\d+ reads it as Int, but got "many"/,
  );
});

test('a crash is an error with its line, and says so if a guess led to it', async () => {
  const failure = async (swift) => layout(await previewOf(swift)).catch((error) => error);
  const certain = await failure('VStack {\nText(["a"][1])\n}');
  expect(certain).toBeInstanceOf(SubdialError);
  expect(certain).toMatchObject({
    code: 'swift-crash',
    source: { line: 2, column: 6 },
    message: expect.stringMatching(/Sample.swift:2:6: the index 1 .* on the watch\.$/),
  });
  expect((await failure('if Store.isReady { Text(["a"][1]) }')).message).toContain('unless the guess at "isReady"');
});

const shownAndGaps = (statements, before = '') => {
  const { texts, faults } = runSwift(statements, { before });
  return [texts, [...new Set(faults.map(({ problem }) => problem.name))]];
};

test.each([
  'if Store.NAME { show("yes") }',
  'if Store.NAME { show("wait") } else { let a = 1 + 2 + 3; if a > 0 { show("yes") } }',
  'if Store.NAME { return }; show("yes")',
  'if let NAME = Store.NAME { return }; show("yes")',
  'let NAME: Error? = Store.last; if NAME != nil { show("no") } else { show("yes") }',
  'let text = "yes"; show(Store.NAME ? "wait" : text)',
  'switch Store.state { case .NAME: show("wait"); case .other: let a = 1 + 2 + 3; if a > 0 { show("yes") } }',
])('a name never chooses a branch: %s', (statements) => {
  for (const name of ['error', 'isLoading', 'ready'])
    expect(runSwift(statements.replaceAll('NAME', name)).texts).toEqual(['yes']);
});

test.each([
  ['var xs = [2, 1]; xs.stableSort(); show(xs)', 'Array.stableSort'],
  ['var xs = [2, 1]; if xs.count > 1 { xs.rotate(by: 1) }; show(xs)', 'Array.rotate'],
  ['var xs = [2, 1]; let least = xs.popMin(); show(xs)', 'Array.popMin'],
  ['var n = 0; Sensor.read(into: &n); show(n)', 'Sensor.read'],
  ['var n = 0; [1, 2].pairwise { n += $0 }; show(n)', 'Array.pairwise'],
  ['var rows: [Int] = []; Store.each { rows.append($0) }; show(rows)', 'Store.each'],
  ['var n = 0; while n < Store.count { n += 1 }; show(n)', 'Store.count'],
  ['var xs: [Int] = []; for _ in Store.rows { xs.append(1) }; show(xs[3])', 'Store.rows'],
  ['var box = Box(); box.xs.stableSort(); show(box.xs)', 'Array.stableSort'],
])('an unknown call makes unknown what it could change: %s', (statements, name) => {
  expect(shownAndGaps(statements, 'struct Box { var xs = [2, 1] }')).toEqual([['‒‒‒'], [name]]);
});

test('an unknown call leaves alone what it could not change', () => {
  const statements = `var text = "a"; let width = text.width(); var n = 1
    Store.each { var n = 0; n += 1 }; Log.write(n); WidgetCenter.shared.tell(); show(text, n)`;
  expect(shownAndGaps(statements)).toEqual([['a 1'], []]);
});

test('a literal whose type rests on something unknown is reported only where its type matters', () => {
  const start = 'let none: Quantity? = nil; let amount = none?.value ?? 3;';
  expect(shownAndGaps(`${start} show(amount > 2, Double(amount) / 2, amount * 1.5)`)).toEqual([['true 1.5 4.5'], []]);
  for (const use of ['amount', 'amount / 2', '(amount + 1) / 0'])
    expect(shownAndGaps(`${start} show(${use})`)).toEqual([['‒‒‒'], ['whether a literal is an Int or a Double']]);
});

test('what rests on an object’s lifetime is reported', () => {
  const before = 'class Boat { deinit { sunk += 1 } }\nclass Dock { weak var dock: Dock? }\nvar sunk = 0';
  expect(shownAndGaps('var boat: Boat? = Boat(); boat = nil; show(sunk)', before)[1]).toEqual(['the deinit of Boat']);
  const statements =
    'let a = Dock(); var b: Dock? = Dock(); a.dock = b; show(a.dock != nil); b = nil; show(a.dock == nil)';
  expect(shownAndGaps(statements, before)).toEqual([['true', '‒‒‒'], ['whether the weak dock is still there']]);
});
