import { check, layout } from 'subdial';
import { expect, test } from 'vitest';
import { NOW, previewOf, sceneOf, textsOf } from '../support/swift';

const probe = (body) => `
  @Observable class Model { var count = 0; func load() { count = 5 } }
  class Store: ObservableObject { static let shared = Store(); @Published var count = 0 }
  struct Setter: View {
    @Binding var count: Int
    var body: some View { Color.clear.onAppear { count = 5 } }
  }
  struct Probe: View {
    @State private var count = 0
    @State private var unseen = 0
    @AppStorage("saved") var saved = 0
    @ObservedObject var store = Store.shared
    let model: Model
    func load() async { count = 5 }
    var body: some View { ${body} }
  }`;
const COUNT = 'Text("\\(count)")';

test.each([
  [`${COUNT}.onAppear { count = 5 }`, 'onAppear'],
  [`${COUNT}.onAppear(perform: { withAnimation { count += 1 } })`, 'onAppear'],
  [`${COUNT}.task { await load() }`, 'task'],
  [`${COUNT}.task(id: unseen) { while !Task.isCancelled { count += 1 } }`, 'task'],
  [`${COUNT}.onChange(of: unseen, initial: true) { _, new in count = new + 1 }`, 'onChange'],
  [`${COUNT}.onAppear { Health.fetch { count = $0 } }`, 'onAppear'],
  [
    `${COUNT}.background(GeometryReader { proxy in Color.clear.onAppear { count = Int(proxy.size.width) } })`,
    'onAppear',
  ],
  [`GeometryReader { _ in ${COUNT} }.onAppear { count = 5 }`, 'onAppear'],
  [`ZStack { Setter(count: $count); ${COUNT} }`, 'onAppear'],
  ['Text("\\(saved)").onAppear { saved += 1 }', 'onAppear'],
  ['Text("\\(store.count)").onAppear { Store.shared.count += 1 }', 'onAppear'],
  ['Text("\\(model.count)").onAppear(perform: model.load)', 'onAppear'],
])('%s keeps its first value in every picture, and says so', async (body, modifier) => {
  const document = await previewOf('Probe(model: Model())', { before: probe(body) });
  for (const tint of ['multicolor', 'red', 'multicolor']) {
    const scene = await layout(document, { family: 'accessoryRectangular', now: NOW, tint });
    expect(textsOf(scene)).toEqual(['0']);
    expect(scene.diagnostics).toMatchObject([
      { code: 'unsupported-view', message: expect.stringContaining(`the state that .${modifier} sets`) },
    ]);
  }
});

test.each([
  `${COUNT}.onAppear { unseen = 5 }`,
  `${COUNT}.onAppear { count = 0 }`,
  `${COUNT}.onAppear { if Health.isOn { print(count) } }`,
  `${COUNT}.onAppear(perform: Health.load).task(Health.load)`,
  `${COUNT}.onAppear { fatalError() }`,
  `${COUNT}.onChange(of: unseen) { count = 5 }`,
  `${COUNT}.onChange(of: unseen, perform: { count = $0 })`,
  `${COUNT}.onTapGesture { count = 5 }`,
])('%s changes nothing that is shown', async (body) => {
  const scene = await sceneOf('Probe(model: Model())', { before: probe(body) });
  expect([textsOf(scene), scene.diagnostics]).toEqual([['0'], []]);
});

test('a check finds it once, on every watch, and nothing that the closure set', async () => {
  const body =
    'GeometryReader { _ in Text(String(repeating: "W", count: 1 + store.count)).lineLimit(1) }.onAppear { store.count = 99 }';
  const document = await previewOf('Probe(model: Model())', { before: probe(body) });
  const devices = ['40mm', '45mm'];
  const found = await check(document, { devices, now: NOW, family: 'accessoryRectangular' });
  expect(found).toMatchObject([{ code: 'unsupported-view', devices }]);
});
