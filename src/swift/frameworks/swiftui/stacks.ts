import { isSame } from '../../../base/copy';
import type { Size } from '../../../model/scene';
import type { View } from '../../../model/views';
import type { Call, Closure, Table } from '../../eval/framework';
import { itemsOf } from '../../eval/sequences';
import { unknownNamed } from '../../eval/unknowns';
import { caseName, caseNames } from '../../values/cases';
import { Built, type Value } from '../../values/values';
import { bounded, sizeValue } from '../graphics/geometry';
import { fieldOf, record } from '../records';
import { environmentOf, Made, stamped, tidy, view, type ViewContext, viewsOf, within } from './drawn';
import { option } from './fonts';

// The views that hold others. Their closures run when they are made, as SwiftUI's do.

const CONTENT = '@ViewBuilder content: () -> View';
const optionalLength = (value: number | null, least?: number): number | undefined =>
  value === null ? undefined : bounded(value, least);

/** Its last parameter is its content. */
function container(fieldsOf: (...args: never[]) => { view: string }) {
  return (call: Call<unknown>, ...args: never[]): Value => {
    const content = (args.at(-1) as unknown as Closure)();
    return view((context) => tidy({ ...fieldsOf(...args), children: viewsOf(content, context) }) as View)(call);
  };
}

const stack = (name: string, alignment: string): Table => ({
  [`init(alignment: ${alignment}?, spacing: Double?, ${CONTENT})`]: container(
    (aligned: Value, spacing: number | null) => ({
      view: name,
      alignment: option(aligned),
      spacing: optionalLength(spacing),
    }),
  ),
});

/** A view that is made from its size, which layout asks for later. `make` runs in the environment of the view that wrote it. */
export function reader(call: Call<unknown>, make: (size: Size) => Value, context: ViewContext): View {
  const { machine, stage } = context;
  const { at } = call;
  const read = (size: Size): View =>
    machine.run(() => {
      machine.reach(at);
      const children = viewsOf(make(size), context);
      return stamped<View>({ view: 'Group', children }, at);
    });
  let lastSize: Size | undefined;
  const content = (size: Size): View => {
    if (!isSame(size, lastSize))
      lastSize = machine.isQuiet(() => stage.lastRead.set(content, read(size))) ? size : undefined;
    return stage.lastRead.get(content)!;
  };
  return { view: 'GeometryReader', content };
}

function geometryReader(call: Call<unknown>, content: Closure): Value {
  const { machine } = call;
  const environment = environmentOf(machine);
  const make = (size: Size): Value =>
    within({ machine, environment }, () =>
      content(record(machine, 'GeometryProxy', { size: sizeValue(machine, size) })),
    );
  return new Made('GeometryReader', call.at, (context) => {
    if (context.stage.seeksLabel) viewsOf(make(machine.slotSize('accessoryCircular')), context);
    return reader(call, make, context);
  });
}

/** A view's size is known before its place is, so only its own space has an origin. */
function frameIn({ self, machine, at }: Call<Value>, space: Value): Value {
  const isLocal = caseName(space) === 'local';
  const along = (axis: string): Value => (isLocal ? 0 : unknownNamed(`GeometryProxy.frame(in:).${axis}`, at, machine));
  const origin = record(machine, 'CGPoint', { x: along('x'), y: along('y') });
  return record(machine, 'CGRect', { origin, size: fieldOf(self, 'size') });
}

/** Real views that a complication cannot hold, which layout reports. */
export const FORBIDDEN =
  'ScrollView List Form TabView NavigationStack NavigationView NavigationLink TextField SecureField Picker DatePicker Slider Stepper Map VideoPlayer SceneView SpriteView AsyncImage'.split(
    ' ',
  );

const both = (axes: Value): 'horizontal' | 'vertical' | undefined =>
  caseNames(axes).length === 1 ? (caseNames(axes)[0] as 'vertical') : undefined;

export const STACKS: Record<string, Table> = {
  HStack: stack('HStack', 'VerticalAlignment'),
  VStack: stack('VStack', 'HorizontalAlignment'),
  ZStack: {
    [`init(alignment: Alignment?, ${CONTENT})`]: container((aligned: Value) => ({
      view: 'ZStack',
      alignment: option(aligned),
    })),
  },
  ViewThatFits: {
    [`init(in: Axis?, ${CONTENT})`](call, axes: Value, content: Closure) {
      const choices = content();
      return view((context) => {
        const children = viewsOf(choices, context);
        return children.length ? tidy({ view: 'ViewThatFits', in: both(axes), children }) : [];
      })(call);
    },
  },
  Grid: {
    [`init(alignment: Alignment?, horizontalSpacing: Double?, verticalSpacing: Double?, ${CONTENT})`]: container(
      (aligned: Value, across: number | null, down: number | null) => ({
        view: 'Grid',
        alignment: option(aligned),
        horizontalSpacing: optionalLength(across),
        verticalSpacing: optionalLength(down),
      }),
    ),
  },
  GridRow: {
    [`init(alignment: VerticalAlignment?, ${CONTENT})`]: container((aligned: Value) => ({
      view: 'GridRow',
      alignment: option(aligned),
    })),
  },
  Group: { [`init(${CONTENT})`]: (_, content: Closure) => new Built([content()]) },
  ForEach: {
    'init<Data: Sequence>(_: Data, id unread: Any?, @ViewBuilder content: (Data.Element) -> View)': (
      { machine },
      data: Value,
      content: Closure,
    ) => new Built(itemsOf(data, machine).map((item) => content(item))),
  },
  AnyView: {
    'init(_: Any)': (_, inner: Value) => new Built([inner]),
    'init(erasing: Any)': (_, inner: Value) => new Built([inner]),
  },
  EmptyView: { 'init()': view(() => []) },
  Spacer: {
    'init(minLength: Double?)': view((_, least: number | null) =>
      tidy({ view: 'Spacer', minLength: optionalLength(least, 0) }),
    ),
  },
  Divider: { 'init()': view(() => ({ view: 'Divider' })) },
  GeometryReader: { 'init(@ViewBuilder content: (GeometryProxy) -> View)': geometryReader },
  GeometryProxy: { 'frame(in: CoordinateSpace) -> CGRect': frameIn },
  AccessoryWidgetBackground: { 'init()': view(() => ({ view: 'AccessoryWidgetBackground' })) },
  ...Object.fromEntries(
    FORBIDDEN.map((name) => [name, { 'init(_ ignored: Any...)': view(() => ({ view: name }) as View) }]),
  ),
};
