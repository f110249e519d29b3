import type { View } from '../../../model/views';
import { plainPeriods } from '../../../providers/spelling';
import { BLANK, describe } from '../../eval/describe';
import type { Call, Table } from '../../eval/framework';
import { unknownNamed } from '../../eval/unknowns';
import { caseName } from '../../values/cases';
import { Unknown } from '../../values/unknown';
import { Instance, Range, Thing, type Value } from '../../values/values';
import { Instant } from '../foundation/instant';
import { checkBundle, Insertion, Key, languageOf, localized } from '../foundation/localization';
import { formatted } from '../foundation/styles';
import { reportGap } from '../gaps';
import { catalogNamed, type Picture, reportAbsent } from '../graphics/images';
import { fieldOf, send } from '../records';
import { reportOtherConventions } from './conventions';
import { Drawn, Made, placeholder, tidy, view, type ViewContext, viewOf, viewsOf } from './drawn';
import { lackedIn, markedUp } from './markdown';

/** Stands for a run that is not text, while the Markdown around it is read. */
const HOLE = '\ufffc';

function runsOf(piece: Value, context: ViewContext): (View | string)[] {
  const { machine } = context;
  if (piece instanceof Unknown) {
    for (const part of piece.parts ?? [piece]) if (part instanceof Unknown) machine.guess(part, 'shown');
    return (piece.parts ?? [piece]).map((part) => (typeof part === 'string' ? plainPeriods(part) : placeholder(BLANK)));
  }
  if (piece instanceof Key) return [textOf(piece, context)];
  const isView =
    piece instanceof Drawn
      ? /^(Text|Image)$/.test(piece.typeName)
      : piece instanceof Instance && piece.type.nominal.builtin === 'AttributedString';
  return isView ? viewsOf(piece, context) : [plainPeriods(describe(piece, machine))];
}

function joinedRuns(runs: (View | string)[]): View {
  const kept = runs.filter((run) => run !== '');
  if (kept.every((run) => typeof run === 'string')) return { view: 'Text', text: kept.join('') };
  const [only] = kept;
  return kept.length === 1 && typeof only === 'object' && only.view === 'Text' ? only : { view: 'Text', runs: kept };
}

/** A key in the wearer's language, or a string as it is. */
function textOf(content: Value, context: ViewContext, table?: string): View {
  if (!(content instanceof Key)) return joinedRuns(runsOf(content, context));
  if (content.pieces.some((piece) => piece instanceof Insertion && piece.styled !== undefined))
    reportOtherConventions(
      context,
      content.pieces.some((piece) => piece instanceof Insertion && piece.styled instanceof Instant),
    );
  const pieces = localized(content, context.machine, table, content.locale ?? fieldOf(context.environment, 'locale'));
  const holes = pieces.filter(
    (piece) => typeof piece !== 'string' || (content.args.includes(piece) && /[*_~`[]/.test(piece)),
  );
  const markdown = pieces.map((piece) => (holes.includes(piece) ? HOLE : piece)).join('');
  const lacked = lackedIn(markdown, () => languageOf(content, context.machine, table).startsWith('en'));
  if (lacked) reportGap(context.machine, lacked);
  const marked = markedUp(markdown);
  return joinedRuns(
    marked.flatMap(({ text, modifiers }) => {
      const runs = text
        .split(HOLE)
        .flatMap((part, index) => (index ? [...runsOf(holes.shift() ?? '', context), part] : part));
      return modifiers.length ? { view: 'Text', runs: [joinedRuns(runs)], modifiers } : runs;
    }) as (View | string)[],
  );
}

const iso = (date: Value): string => (date as Instant).iso;
const between = ({ lower, upper }: Range): { start: string; end: string } => ({ start: iso(lower), end: iso(upper) });
const asRange = (interval: Value): Range =>
  interval instanceof Range ? interval : new Range(fieldOf(interval, 'start'), fieldOf(interval, 'end'), true);

const TIMER = 'timerInterval: Range<Date>, pauseTime: Date?, countsDown: Bool = true, showsHours: Bool = true';

const timer = (_: ViewContext, range: Range, pause: Value, countsDown: boolean, showsHours: boolean): View =>
  tidy({
    view: 'Text',
    timerInterval: between(range),
    pauseTime: pause ? iso(pause) : undefined,
    countsDown,
    showsHours,
  });

function dated(context: ViewContext, date: Value, style: Value): View {
  const name = caseName(style) as 'time' | 'date' | 'timer';
  if (name !== 'timer') reportOtherConventions(context, name === 'time' || name === 'date');
  return { view: 'Text', date: iso(date), style: name };
}

function spanned(context: ViewContext, interval: Value): View {
  reportOtherConventions(context, true);
  return { view: 'Text', ...between(asRange(interval)) };
}

function inStyle({ machine, at }: Call<unknown>, value: Value, style: Value): Value {
  const written = formatted(value, style, machine);
  return new Made('Text', at, (context) => {
    reportOtherConventions(context, value instanceof Instant);
    return textOf(written, context);
  });
}

const byFormatter = ({ machine }: Call<unknown>, value: Value, formatter: Value): Value =>
  value instanceof Unknown
    ? value
    : (send(machine, formatter, 'string', { from: value }) ?? send(machine, formatter, 'string', { for: value }) ?? '');

export const text = ({ at }: Call<unknown>, content: Value, table?: string): Value =>
  new Made('Text', at, (context) => textOf(content, context, table));

/** Of a text or an image that a canvas has resolved. */
const SHADING: Table<Value> = {
  'shading: GraphicsContext.Shading?': {
    get: ({ machine, at }) => unknownNamed('shading', at, machine),
    set: ({ self, machine, at }, shading: Value) =>
      shading === null
        ? self
        : (send(machine, shading, '_colouring', { _: self }) ?? unknownNamed('shading', at, machine)),
  },
};

export const TEXT: Table<Value> = {
  ...SHADING,
  'init(_: LocalizedStringKey, tableName: String?, bundle: Any?, comment unread: Any?)'(
    call,
    key: Value,
    table: string | null,
    bundle: Value,
  ) {
    checkBundle(bundle, call.machine);
    return text(call, key, table ?? undefined);
  },
  'init(verbatim: String)': (call, content: string) => text(call, content),
  'init(_: Image)': view((context, image: Value) => ({ view: 'Text', runs: viewsOf(image, context) })),
  'init(_: AttributedString)': (call, content: Value) => text(call, content),
  'init(_: Date, style: DateStyle)': view(dated),
  'init(_: Range<Date>)': view(spanned),
  'init(_: DateInterval)': view(spanned),
  [`init(${TIMER})`]: view(timer),
  'init(_: Any, format: FormatStyle)': inStyle,
  'init(_: Any, formatter: Formatter)': (call, value: Value, formatter: Value) =>
    text(call, byFormatter(call, value, formatter)),
  'static +(_: Text, _: Text) -> Text': view((context, ...both: Value[]) => ({
    view: 'Text',
    runs: both.flatMap((each) => viewsOf(each, context)),
  })),
};

const inserted =
  (make: (context: ViewContext, ...args: never[]) => View) =>
  ({ at }: Call<unknown>, ...args: never[]): Value =>
    new Insertion(new Made('Text', at, (context) => make(context, ...args)));

/** What SwiftUI lets a key hold, besides what Foundation does. */
export const INTERPOLATIONS: Table = {
  'static _interpolation(_: Date, style: Text.DateStyle)': inserted(dated),
  'static _interpolation(_: Range<Date>)': inserted(spanned),
  [`static _interpolation(${TIMER})`]: inserted(timer),
  'static _interpolation(_: Any, formatter: Formatter)': (call, value: Value, formatter: Value) =>
    new Insertion(byFormatter(call, value, formatter)),
};

export function imageNamed({ machine }: ViewContext, name: string): View[] {
  const source = catalogNamed(name, machine) ?? reportAbsent(name, machine);
  return source ? [{ view: 'Image', source }] : [];
}

export const symbol = (_: ViewContext, systemName: string): View =>
  systemName.includes(BLANK) ? placeholder() : { view: 'Image', systemName };
const one = (views: View[]): View | View[] => views[0] ?? views;

export const IMAGE: Table = {
  ...SHADING,
  'init(systemName: String, variableValue: Double?)': view((context, name: string, share: number | null) => {
    if (share !== null && share < 1) reportGap(context.machine, "a symbol's variableValue");
    return symbol(context, name);
  }),
  'init(_: String, bundle unread: Any?, label unread: Any?)': view((context, name: string) =>
    name.includes(BLANK) ? placeholder() : one(imageNamed(context, name)),
  ),
  'init(decorative: String, bundle unread: Any?)': view((context, name: string) => one(imageNamed(context, name))),
  'init(_: UIImage)': view(({ machine }, picture: Picture) => picture.viewIn(machine)),
  'init(uiImage: UIImage)': view(({ machine }, picture: Picture) => picture.viewIn(machine)),
  'init(decorative: UIImage, scale: Double, orientation: UIImage.Orientation?)': view(
    ({ machine }, picture: Picture, scale: number, orientation: Value) =>
      picture.rescaled(scale, orientation).viewIn(machine),
  ),
};

/** For a parameter that is a title or a view. */
export function labelOf(value: Value, context: ViewContext): View {
  return value instanceof Key || !(value instanceof Thing) ? textOf(value ?? '', context) : viewOf(value, context);
}
