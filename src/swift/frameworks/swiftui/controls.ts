import type { View } from '../../../model/views';
import { type Call, type Closure, each, type Table } from '../../eval/framework';
import { STAND_IN } from '../../eval/natives';
import { caseName } from '../../values/cases';
import { Unknown } from '../../values/unknown';
import { Instance, type Range, Thing, type Value } from '../../values/values';
import type { Instant } from '../foundation/instant';
import { reportGap } from '../gaps';
import { bounded } from '../graphics/geometry';
import type { Picture } from '../graphics/images';
import { fieldOf, read, record, send } from '../records';
import { styleOf } from './colors';
import { installed, Made, tidy, type ViewContext, viewOf, viewsOf, within, withModifiers } from './drawn';
import { imageNamed, labelOf, symbol, text } from './text';

// The views that have styles: SwiftUI's own, or an app's.

/** One of SwiftUI's own styles, of any kind. */
class BuiltInStyle extends Thing {
  readonly typeName = '_ViewStyle';

  constructor(
    readonly name: string,
    readonly tint: Value = null,
  ) {
    super();
  }
}

const STYLES: Record<string, string> = {
  GaugeStyle:
    'automatic circular linear linearCapacity accessoryCircular accessoryCircularCapacity accessoryLinear accessoryLinearCapacity',
  ProgressViewStyle: 'automatic circular linear',
  LabelStyle: 'automatic iconOnly titleOnly titleAndIcon',
  ButtonStyle: 'automatic plain borderless bordered borderedProminent',
  ToggleStyle: 'automatic button switch',
  AccessoryWidgetGroupStyle: 'automatic circular roundedSquare',
};

/** Each has a type too, as `CircularGaugeStyle`. */
const STYLE_TYPES = Object.entries(STYLES).flatMap(([kind, names]) =>
  names.split(' ').map((name) => ({
    name,
    type: (name === 'automatic' ? 'Default' : name[0]!.toUpperCase() + name.slice(1)) + kind,
  })),
);

export const STYLE_STRUCTS = STYLE_TYPES.map(({ type }) => `struct ${type} {}`);

/** With the app's own style, what that makes of the parts. Otherwise what `plain` makes of the name of SwiftUI's. */
function styled(
  context: ViewContext,
  kind: string,
  parts: () => Record<string, Value>,
  plain: (name: string | undefined) => View,
): View | View[] {
  const { machine, styles } = context;
  const style = styles[kind];
  if (style instanceof Instance) {
    const configuration = record(machine, `${kind}Configuration`, parts());
    return viewsOf(
      within(context, () => send(machine, installed(style, context.environment), 'makeBody', { configuration })) ??
        null,
      {
        ...context,
        styles: { ...styles, [kind]: null },
      },
    );
  }
  const own = style instanceof BuiltInStyle ? style : undefined;
  const made = tidy(plain(own?.name === 'automatic' ? undefined : own?.name));
  return own?.tint ? withModifiers(made, { tint: styleOf(own.tint, context) }) : made;
}

const quantity = (value: Value): number => bounded(Number(value), -1e15, 1e15);
const made = ({ at, type }: Call<unknown>, make: (context: ViewContext) => View | View[]): Value =>
  new Made(type.nominal.builtin!, at, make);
const built = (closure: Closure | null): Value => (closure ? closure() : null);
const optionalView = (value: Value, context: ViewContext): View | undefined =>
  value === null ? undefined : labelOf(value, context);
const builder = (name: string, mark = '?'): string => `@ViewBuilder ${name}: (() -> View)${mark}`;

function gauge(call: Call<unknown>, value: number, range: Range | null, ...closures: (Closure | null)[]): Value {
  const [label = null, currentValueLabel = null, minimumValueLabel = null, maximumValueLabel = null, marks = null] =
    closures.map(built);
  const [min, max] = range ? [quantity(range.lower), quantity(range.upper)] : [0, 1];
  const parts = (): Record<string, Value> => ({
    value: bounded((value - min) / (max - min), 0, 1),
    label,
    currentValueLabel,
    minimumValueLabel,
    maximumValueLabel,
  });
  return made(call, (context) => {
    if (viewsOf(marks, context).length) reportGap(context.machine, "a gauge's markedValueLabels");
    return styled(context, 'GaugeStyle', parts, (style) => ({
      view: 'Gauge',
      value: value === STAND_IN ? min : quantity(value),
      min,
      max,
      style: style as 'circular',
      label: context.styles.labelsHidden ? undefined : optionalView(label, context),
      currentValueLabel: optionalView(currentValueLabel, context),
      minimumValueLabel: optionalView(minimumValueLabel, context),
      maximumValueLabel: optionalView(maximumValueLabel, context),
    }));
  });
}

type Progress = Pick<Extract<View, { view: 'ProgressView' }>, 'value' | 'total' | 'start' | 'end' | 'countsDown'>;

function progress(call: Call<unknown>, fields: Progress, label: Value, currentValueLabel: Value): Value {
  const { value, total = 1 } = fields;
  const parts = (): Record<string, Value> => ({
    fractionCompleted: value === undefined ? null : bounded(value / total, 0, 1),
    label,
    currentValueLabel,
  });
  return made(call, (context) => {
    const shown = (each: Value): View | undefined =>
      context.styles.labelsHidden ? { view: 'EmptyView' } : optionalView(each, context);
    return styled(context, 'ProgressViewStyle', parts, (style) => ({
      view: 'ProgressView',
      ...fields,
      style: style as 'circular',
      label: shown(label),
      currentValueLabel: shown(currentValueLabel),
    }));
  });
}

const amounts = (value: number | null, total: number): Progress =>
  value === null ? {} : { value: quantity(value), total: quantity(total) };
const image = (call: Call<unknown>, make: (context: ViewContext) => View | View[]): Value =>
  new Made('Image', call.at, make);

function label(call: Call<unknown>, title: Value, icon: Value): Value {
  return new Made('Label', call.at, (context) =>
    styled(
      context,
      'LabelStyle',
      () => ({ title, icon }),
      (style) => {
        const [words, picture] = [style === 'iconOnly' ? null : title, style === 'titleOnly' ? null : icon].map(
          (each) => viewOf(each, context),
        ) as [View, View];
        if (style === 'iconOnly' || style === 'titleOnly') return style === 'iconOnly' ? picture : words;
        const isPlain =
          words.view === 'Text' &&
          words.text !== undefined &&
          picture.view === 'Image' &&
          !words.modifiers &&
          !picture.modifiers?.length;
        return isPlain
          ? { view: 'Label', title: words.text!, image: picture.source, systemImage: picture.systemName }
          : { view: 'HStack', children: [picture, words] };
      },
    ),
  );
}

/** The ways to give a title with an image, as the parameters that follow the title. */
const ICONS: Record<string, (call: Call<unknown>, given: never) => Value> = {
  'systemImage: String': (call, name: string) => image(call, (context) => symbol(context, name)),
  'image: String': (call, name: string) => image(call, (context) => imageNamed(context, name)),
  'image: UIImage': (call, picture: Picture) => image(call, ({ machine }) => picture.viewIn(machine)),
};

/** An initializer for each way to give a control its label. `rest` is its other parameters, which are given to `make`. */
function labelled(rest: string, make: (call: Call<unknown>, label: Value, ...args: never[]) => Value): Table {
  return {
    [`init(_: LocalizedStringKey, ${rest})`]: (call, title: Value, ...args: never[]) =>
      make(call, text(call, title), ...args),
    ...each(Object.keys(ICONS), (icon) => ({
      [`init(_: LocalizedStringKey, ${icon}, ${rest})`]: (call, title: Value, given: never, ...args: never[]) =>
        make(call, label(call, text(call, title), ICONS[icon]!(call, given)), ...args),
    })),
    [`init(${rest}, ${builder('label', '')})`]: (call, ...args: never[]) =>
      make(call, (args.at(-1) as unknown as Closure)(), ...args),
  };
}

/** Layout draws a control as its label alone, so what else the watch would show of it is reported. */
function controlLabel(content: Value, context: ViewContext, lacked: string | false): View {
  const { machine, environment } = context;
  const isEnabled = fieldOf(environment, 'isEnabled');
  if (isEnabled instanceof Unknown) machine.guess(isEnabled, 'shown');
  if (isEnabled === false) reportGap(machine, 'the look of a control that is disabled');
  if (lacked) reportGap(machine, lacked);
  return viewOf(content, context);
}

const button = (call: Call<unknown>, content: Value, role: Value): Value =>
  made(call, (context) =>
    styled(
      context,
      'ButtonStyle',
      () => ({ label: content, role }),
      (style) => {
        const lacked = style?.startsWith('bordered')
          ? `the button style .${style}`
          : style !== 'plain' && caseName(role) === 'destructive' && 'the look of a destructive button';
        return { view: 'Button', label: controlLabel(content, context, lacked) };
      },
    ),
  );

function toggle(call: Call<unknown>, content: Value, state: Value): Value {
  const isOn = state instanceof Instance ? read(call.machine, state, 'wrappedValue') : state;
  return made(call, (context) =>
    styled(
      context,
      'ToggleStyle',
      () => ({ label: content, isOn }),
      (style) => {
        const lacked =
          style === 'switch' ? 'the toggle style .switch' : isOn !== false && 'the look of a toggle that is on';
        const label = controlLabel(context.styles.labelsHidden ? null : content, context, lacked);
        return { view: 'Toggle', label, isOn: isOn instanceof Unknown ? undefined : isOn === true };
      },
    ),
  );
}

function widgetGroup(call: Call<unknown>, title: Value, content: Closure): Value {
  const children = content();
  return made(call, (context) =>
    styled(
      context,
      'AccessoryWidgetGroupStyle',
      () => ({}),
      (style) => ({
        view: 'AccessoryWidgetGroup',
        label: viewOf(title, context),
        style: style as 'circular',
        children: viewsOf(children, context),
      }),
    ),
  );
}

const LABELS = `${builder('label')}, ${builder('currentValueLabel')}`;

export const CONTROL_TABLES: Record<string, Table> = {
  ...Object.fromEntries(
    Object.entries(STYLES).map(([kind, names]) => [
      kind,
      each(names, (name) => ({ [`static ${name}`]: () => new BuiltInStyle(name) })),
    ]),
  ),
  ...Object.fromEntries(
    STYLE_TYPES.map(({ type, name }) => [
      type,
      { 'init(tint: ShapeStyle?)': (_: Call<unknown>, tint: Value) => new BuiltInStyle(name, tint) },
    ]),
  ),
  Gauge: {
    [`init(value: Double, in: Range<Double>?, ${LABELS}, ${builder('minimumValueLabel')}, ${builder('maximumValueLabel')}, ${builder('markedValueLabels')})`]:
      gauge,
  },
  ProgressView: {
    [`init(value: Double?, total: Double = 1, ${LABELS})`]: (
      call,
      value: number | null,
      total: number,
      title: Closure | null,
      current: Closure | null,
    ) => progress(call, amounts(value, total), built(title), built(current)),
    'init(_: LocalizedStringKey, value: Double?, total: Double = 1)': (
      call,
      title: Value,
      value: number | null,
      total: number,
    ) => progress(call, amounts(value, total), text(call, title), null),
    [`init(timerInterval: Range<Date>, countsDown: Bool = true, ${LABELS})`]: (
      call,
      { lower, upper }: Range,
      countsDown: boolean,
      title: Closure | null,
      current: Closure | null,
    ) =>
      progress(
        call,
        { start: (lower as Instant).iso, end: (upper as Instant).iso, countsDown },
        built(title),
        built(current),
      ),
    'init(_: ProgressViewStyleConfiguration)': (call, given: Value) =>
      progress(
        call,
        amounts(fieldOf(given, 'fractionCompleted') as number | null, 1),
        fieldOf(given, 'label'),
        fieldOf(given, 'currentValueLabel'),
      ),
  },
  Label: {
    ...each(Object.keys(ICONS), (icon) => ({
      [`init(_: LocalizedStringKey, ${icon})`]: (call, title: Value, given: never) =>
        label(call, text(call, title), ICONS[icon]!(call, given)),
    })),
    [`init(${builder('title', '')}, ${builder('icon', '')})`]: (call, title: Closure, icon: Closure) =>
      label(call, title(), icon()),
    'init(_: LabelStyleConfiguration)': (call, given: Value) =>
      label(call, fieldOf(given, 'title'), fieldOf(given, 'icon')),
  },
  Button: {
    ...labelled('role: ButtonRole?, action unread: () -> Void', button),
    ...labelled('role: ButtonRole?, intent unread: Any', button),
  },
  Link: labelled('destination unread: Any', (call, content) =>
    made(call, (context) => ({ view: 'Link', label: controlLabel(content, context, false) })),
  ),
  Toggle: labelled('isOn: Any, intent unread: Any?', toggle),
  AccessoryWidgetGroup: {
    ...labelled(builder('content', ''), widgetGroup),
    [`init(${builder('label', '')}, ${builder('content', '')})`]: (call, title: Closure, content: Closure) =>
      widgetGroup(call, title(), content),
  },
};

export const STYLE_KINDS = Object.keys(STYLES);
