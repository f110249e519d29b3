import { isSame } from '../../base/copy';
import type { ChartAxis, ChartSeries } from '../../model/chart';
import type { View } from '../../model/views';
import { type Call, type Closure, each, type Framework, type Table } from '../eval/framework';
import { itemsOf } from '../eval/sequences';
import { caseName } from '../values/cases';
import { Unknown, Untyped } from '../values/unknown';
import { Built, isList, Range, Thing, type Value } from '../values/values';
import declarations from './charts.swift';
import { Instant } from './foundation/instant';
import { reportGap, SKIPS_MISSING } from './gaps';
import { anyNumber, bounded } from './graphics/geometry';
import { fieldOf, nameIn, numberIn, read } from './records';
import { idleModifiers } from './silences';
import { Paint, styleOf } from './swiftui/colors';
import { Made, tidy, type ViewContext } from './swiftui/drawn';
import { changing, styling } from './swiftui/modifiers';

type Look = Omit<ChartSeries, 'x' | 'y' | 'xStart' | 'yStart' | 'x2' | 'color'>;
type Place = Partial<Record<'x' | 'y' | 'xStart' | 'yStart' | 'series' | 'category' | 'style', Value>>;

/** Marks, with the modifiers that have been put on them. */
class Marks extends Thing {
  readonly typeName = '_Marks';

  constructor(readonly marks: readonly { look: Look; place: Place }[]) {
    super();
  }
}

function marksIn(content: Value, { machine }: Pick<ViewContext, 'machine'>): Marks['marks'] {
  if (content instanceof Marks) return content.marks;
  if (content instanceof Built) return content.items.flatMap((each) => marksIn(each, { machine }));
  if (content instanceof Unknown) machine.guess(content, 'shown');
  return content === null || content instanceof Unknown ? [] : marksIn(read(machine, content, 'body'), { machine });
}

/** Estimated: the order in which Swift Charts gives out its colours. */
const PALETTE = ['blue', 'green', 'orange', 'purple', 'red', 'teal', 'yellow'];

/** Turns plottable values into numbers. Names are numbered in the order that they come. */
class Scale {
  readonly categories: string[] = [];
  isDates = false;

  constructor(private readonly context: ViewContext) {}

  numberFor(value: Value): number {
    if (value instanceof Unknown) this.context.machine.guess(value, 'shown');
    this.isDates ||= value instanceof Instant;
    if (typeof value !== 'string')
      return bounded(value instanceof Instant ? value.seconds : (anyNumber(value) ?? 0), -1e15, 1e15);
    return this.categories.includes(value) ? this.categories.indexOf(value) : this.categories.push(value) - 1;
  }

  /** Whether a domain is what is drawn: a range that rises, or the names in the order that they came. */
  private follows(domain: Value, range: ChartAxis): boolean {
    if (isList(domain) && typeof domain[0] === 'string') return isSame(domain, this.categories);
    return 'min' in range || domain instanceof Range || (domain instanceof Untyped && domain.bare);
  }

  axis(name: 'X' | 'Y'): ChartAxis {
    const { styles, machine } = this.context;
    const [domain, visibility] = [styles[`chart${name}Scale`], styles[`chart${name}Axis`]];
    const [min, max] = (
      domain instanceof Range
        ? [domain.lower, domain.upper]
        : isList(domain) && typeof domain[0] !== 'string'
          ? domain
          : []
    ).map((end) => this.numberFor(end));
    const hidden = caseName(visibility) === 'hidden';
    if (!hidden && (this.isDates || visibility === true))
      reportGap(machine, `the marks of a chart's ${name.toLowerCase()} axis${this.isDates ? ' of dates' : ''}`);
    const range = min !== undefined && max !== undefined && min < max ? { min, max } : {};
    if (domain instanceof Unknown) machine.guess(domain, 'shown');
    else if (domain !== undefined && !this.follows(domain, range))
      reportGap(machine, `this domain for a chart's ${name.toLowerCase()} axis`);
    return tidy({
      ...range,
      hidden: hidden || this.isDates || undefined,
      categories: this.categories.length ? this.categories : undefined,
    });
  }
}

const COORDINATES = ['x', 'y', 'xStart', 'yStart'] as const;

function chart(content: Value, context: ViewContext): View {
  const scales = { x: new Scale(context), y: new Scale(context), category: new Scale(context) };
  const groups = new Map<string, { series: ChartSeries; points: number[][] }>();
  for (const { look, place } of marksIn(content, context)) {
    const given = COORDINATES.filter((name) => place[name] !== undefined);
    const category = place.category === undefined ? undefined : scales.category.numberFor(String(place.category));
    const color =
      category !== undefined
        ? PALETTE[category % PALETTE.length]
        : styleOf(place.style ?? context.styles.foreground ?? new Paint('tint'), context);
    // Unlike a document's, Swift's area is solid and has no line.
    const series = tidy({ ...(look.mark === 'area' && { opacity: 1, lineWidth: 0 }), ...look, color });
    const key = JSON.stringify([series, given, String(place.series)]);
    if (!groups.has(key))
      groups.set(key, { series: { ...series, ...Object.fromEntries(given.map((name) => [name, []])) }, points: [] });
    groups
      .get(key)!
      .points.push(
        COORDINATES.map((name) => (place[name] === undefined ? 0 : scales[name[0] as 'x'].numberFor(place[name]))),
      );
  }
  const series = [...groups.values()].map(({ series: each, points }) => {
    if (each.mark === 'line' || each.mark === 'area') points.sort((a, b) => a[0]! - b[0]!);
    for (const [index, name] of COORDINATES.entries()) each[name]?.push(...points.map((point) => point[index]!));
    // A bar with only x lies along the axis.
    return each.y || each.mark === 'rule'
      ? each
      : {
          ...each,
          y: points.map(() => 0),
          xStart: each.mark === 'bar' ? (each.xStart ?? points.map(() => 0)) : each.xStart,
        };
  });
  if (scales.category.categories.length && caseName(context.styles.chartLegend) !== 'hidden')
    reportGap(context.machine, "a chart's legend");
  if (series.length === 0) return { view: 'Color', color: 'clear' };
  return {
    view: 'Chart',
    series: series.map(tidy),
    stacked: true,
    xAxis: scales.x.axis('X'),
    yAxis: scales.y.axis('Y'),
  };
}

const PLOTTED = 'x xStart xEnd y yStart yEnd series'.split(' ');
const PARAMETERS = `${PLOTTED.map((name) => `${name}: PlottableValue?`).join(', ')}, width: Any?, height: Any?, stacking: Any?`;

function mark(name: Look['mark']): Table {
  return {
    [`init(${PARAMETERS})`]({ machine }, ...given: Value[]) {
      ['width', 'height', 'stacking'].forEach((label, index) => {
        const value = given[PLOTTED.length + index];
        if (value !== null && !/^(automatic|standard)$/.test(caseName(value) ?? ''))
          reportGap(machine, `a mark's ${label}`);
      });
      const [x, xStart, xEnd, y, yStart, yEnd, series] = given
        .slice(0, PLOTTED.length)
        .map((each) => (each === null ? undefined : fieldOf(each, 'value')));
      const isAcross = name === 'bar' && typeof y === 'string' && typeof x !== 'string';
      return new Marks([
        {
          look: { mark: name },
          place: tidy({ x: x ?? xEnd, y: y ?? yEnd, xStart: xStart ?? (isAcross ? 0 : undefined), yStart, series }),
        },
      ]);
    },
  };
}

const changes =
  (change: (...args: never[]) => { look?: Look; place?: Place; lacks?: string | false }) =>
  (call: Call<Value>, ...args: never[]): Value => {
    const { look, place, lacks } = change(...args);
    if (lacks) reportGap(call.machine, lacks);
    return new Marks(
      marksIn(call.self, call).map((each) => ({ look: { ...look, ...each.look }, place: { ...place, ...each.place } })),
    );
  };

const CONTENT: Table<Value> = {
  'foregroundStyle(_: ShapeStyle)': changes((style: Value) => ({ place: { style } })),
  'foregroundStyle(by: PlottableValue)': changes((by: Value) => ({ place: { category: fieldOf(by, 'value') } })),
  'opacity(_: Double)': changes((opacity: number) => ({ look: { opacity: bounded(opacity, 0, 1) } })),
  'lineStyle(_: StrokeStyle)': changes((style: Value) => {
    const dash = fieldOf(style, 'dash') as number[];
    return {
      look: tidy({
        lineWidth: bounded(numberIn(style, 'lineWidth'), 0),
        dash: dash.length ? dash.map((each) => bounded(Number(each), 0)) : undefined,
      }),
      // A line is drawn with round ends, and dashes with none.
      lacks:
        dash.length > 0 &&
        (numberIn(style, 'dashPhase') !== 0 || nameIn(style, 'lineCap') !== 'butt') &&
        "the phase and the caps of a chart's dashes",
    };
  }),
  'interpolationMethod(_: InterpolationMethod)': changes((method: Value) => ({
    look: { interpolation: caseName(method)!.replace('cardinal', 'catmullRom') as 'linear' },
  })),
  'symbolSize(_: Double)': changes((area: number) => ({ look: { symbolSize: bounded(area, 0) } })),
  'symbol(_: Shape)'({ self, machine }, shape: Value) {
    if (!(shape instanceof Thing && shape.typeName === 'Circle')) reportGap(machine, 'a symbol that is not a circle');
    else if (marksIn(self, { machine }).some(({ look }) => look.mark === 'line'))
      reportGap(machine, 'symbols on a line');
    return self;
  },
  'cornerRadius(_: Double, style unread: Any?)': changes((radius: number) => ({
    look: { cornerRadius: bounded(radius, 0) },
  })),
  // A gradient is always laid over the whole plot.
  'alignsMarkStylesWithPlotArea(_: Bool = true)': changes((aligns: boolean) => ({
    lacks: !aligns && "a gradient within each mark's own bounds",
  })),
  ...idleModifiers('ChartContent'),
  ...SKIPS_MISSING,
};

const MARKS = {
  LineMark: 'line',
  AreaMark: 'area',
  BarMark: 'bar',
  PointMark: 'point',
  RuleMark: 'rule',
  RectangleMark: 'rectangle',
} as const;
const drawn = ({ at }: Call<unknown>, content: Value): Value =>
  new Made('Chart', at, (context) => chart(content, context));

export const charts: Framework = {
  name: 'Charts',
  swift: [declarations, ...Object.keys(MARKS).map((name) => `struct ${name}: ChartContent {}`)],
  tables: {
    ...Object.fromEntries(Object.entries(MARKS).map(([type, name]) => [type, mark(name)])),
    ChartContent: CONTENT,
    Chart: {
      'init(@ChartContentBuilder content: () -> ChartContent)': (call, content: Closure) => drawn(call, content()),
      'init<Data: Sequence>(_: Data, id unread: Any?, @ChartContentBuilder content: (Data.Element) -> ChartContent)': (
        call,
        data: Value,
        content: Closure,
      ) => drawn(call, new Built(itemsOf(data, call.machine).map((item) => content(item)))),
    },
    View: {
      ...each('X Y', (axis) => ({
        [`chart${axis}Axis(_: Visibility)`]: changing((_, visibility: Value) => ({
          inside: styling(`chart${axis}Axis`, visibility),
        })),
        [`chart${axis}Axis(content unread: () -> Any)`]: changing(() => ({
          inside: styling(`chart${axis}Axis`, true),
        })),
        [`chart${axis}Scale(domain: Any)`]: changing((_, domain: Value) => ({
          inside: styling(`chart${axis}Scale`, domain),
        })),
      })),
      'chartLegend(_: Visibility)': changing((_, visibility: Value) => ({
        inside: styling('chartLegend', visibility),
      })),
      'chartLegend(position unread: Any?, alignment unread: Any?, spacing unread: Any?, content unread: (() -> View)?)':
        ({ self }: Call<Value>) => self,
    },
  },
  whenUnknown: {
    ChartContent({ self, machine }: Call<Value>, unknown) {
      machine.guess(unknown, 'shown');
      return self;
    },
  },
};
