import { DEVICES } from '../../../model/devices';
import { TEXT_SIZES, type TextSize, type TextStyle, textStyleGrowth } from '../../../model/text-styles';
import type { Modifier } from '../../../model/views';
import type { KeyPath } from '../../eval/callable';
import { type Call, each, type Table } from '../../eval/framework';
import type { Machine } from '../../eval/machine';
import { keyPathPlace } from '../../eval/places';
import { unknownNamed } from '../../eval/unknowns';
import { typeOf } from '../../eval/value-types';
import { caseName, caseNames } from '../../values/cases';
import { Cell } from '../../values/cells';
import { Unknown } from '../../values/unknown';
import { type Instance, Metatype, type Range, type Value } from '../../values/values';
import { reportGap } from '../gaps';
import { caseOf, fieldOf, nameIn, read } from '../records';
import { type Change, environmentOf, noteRead, tidy, type ViewContext } from './drawn';
import type { Font } from './fonts';
import { changing, styling } from './modifiers';

// The modifiers that set `EnvironmentValues`. The app's views read the new values, and what SwiftUI's own views make of
// them is drawn or reported.

const setting =
  (key: string, value: (context: ViewContext) => Value) =>
  (context: ViewContext): ViewContext => ({ ...context, environment: context.environment.with(key, value(context)) });

/** Swift's sizes, three of which Apple publishes no figures for on a watch. */
const SWIFT_SIZES = [...TEXT_SIZES.toSpliced(2, 0, 'medium' as TextSize), 'accessibility4', 'accessibility5'];

const drawnSize = (name: string): TextSize =>
  name === 'medium' ? 'small' : (TEXT_SIZES.find((each) => each === name) ?? 'accessibility3');

export const textSizeIn = (environment: Instance): TextSize => drawnSize(nameIn(environment, 'dynamicTypeSize')!);

/** An end that is `null` is open. */
function textSizes({ lower, upper, closed }: Pick<Range, 'lower' | 'upper' | 'closed'>): Change {
  const rankOf = (size: Value | undefined): number => SWIFT_SIZES.indexOf(caseName(size)!);
  const least = lower === null ? 0 : rankOf(lower);
  const most = upper === null ? Infinity : Math.max(0, rankOf(upper) - (closed ? 0 : 1));
  const sizeIn = ({ environment }: ViewContext): string =>
    SWIFT_SIZES[Math.min(most, Math.max(least, rankOf(environment.field('dynamicTypeSize'))))]!;
  const min = lower === null ? undefined : drawnSize(SWIFT_SIZES[least]!);
  const max = upper === null ? undefined : drawnSize(SWIFT_SIZES[most]!);
  return {
    inside: setting('dynamicTypeSize', (context) => caseOf(context.machine, 'DynamicTypeSize', sizeIn(context))),
    modifiers(context) {
      const size = sizeIn(context);
      if (size !== drawnSize(size)) reportGap(context.machine, `the watch's figures for the text size .${size}`);
      return [{ dynamicTypeSize: min && min === max ? min : tidy({ min, max }) }];
    },
  };
}

const textSize = (size: Value): Change => textSizes({ lower: size, upper: size, closed: true });

const leadingIn = ({ environment }: ViewContext): number => (fieldOf(environment, 'font') as Font | null)?.leading ?? 0;

function font(given: Font | null): Change {
  return {
    inside: setting('font', () => given),
    modifiers(context) {
      if (!given && fieldOf(context.environment, 'font')) reportGap(context.machine, '.font(nil) inside another font');
      if (!given || given.leading === leadingIn(context)) return given?.modifiers ?? [];
      return [...given.modifiers, { lineSpacing: Number(context.styles.lineSpacing ?? 0) + given.leading }];
    },
  };
}

/** A document has one figure for this and for a font's leading. */
export const lineSpacing = (points: number): Change => ({
  inside: styling('lineSpacing', points),
  modifiers: (context) => [{ lineSpacing: points + leadingIn(context) }],
});

const redactions = (reasons: Value): Modifier[] =>
  caseNames(reasons).flatMap((name) => (name === 'invalidated' ? [] : { redacted: name as 'privacy' }));

const redactionReasons = (reasons: Value): Change => ({
  inside: setting('redactionReasons', () => [reasons].flat()),
  modifiers: () => [...redactions(reasons), { unredacted: true }],
});

const colorScheme = (scheme: Value): Change => ({
  inside: setting('colorScheme', () => scheme),
  modifiers({ machine }) {
    if (caseName(scheme) === 'light') reportGap(machine, 'the light colour scheme');
    return [];
  },
});

export const isRightToLeft = ({ environment }: ViewContext): boolean =>
  nameIn(environment, 'layoutDirection') === 'rightToLeft';

const layoutDirection = (direction: Value): Change => ({
  inside: setting('layoutDirection', () => direction),
  modifiers({ machine, environment }) {
    if (caseName(direction) !== nameIn(environment, 'layoutDirection'))
      reportGap(machine, "a layout direction that is not the locale's");
    return [];
  },
});

/** The keys that change SwiftUI's own views. `Text` looks to the locale, the calendar and the time zone itself. */
const KEYS = new Map<unknown, (value: Value) => Change>([
  ['colorScheme', colorScheme],
  ['dynamicTypeSize', textSize],
  ['font', (value) => font(value as Font | null)],
  ['layoutDirection', layoutDirection],
  ['redactionReasons', redactionReasons],
]);

function withValue({ machine }: Call<Value>, path: KeyPath, given: Value): Change {
  const changed = (environment: Instance): Instance => {
    const place = new Cell(environment);
    keyPathPlace(place, path, machine).set(given);
    return place.get() as Instance;
  };
  const plain: Change = { inside: (context) => ({ ...context, environment: changed(context.environment) }) };
  const [key] = path.steps;
  const applied = KEYS.get(key);
  if (!applied) return plain;
  // Only the property knows the type of `.name`.
  const value = read(machine, changed(environmentOf(machine)), key as string);
  if (!(value instanceof Unknown)) return applied(value);
  return {
    modifiers() {
      machine.guess(value, 'shown');
      return [];
    },
  };
}

const withObject = changing(({ machine }, object: Value) => {
  const type = typeOf(object, machine.program);
  return type ? { inside: setting(`object ${type.nominal.serial}`, () => object) } : {};
});

export const ENVIRONMENT_MODIFIERS: Table<Value> = {
  'environment(_: KeyPath, _: Any)': changing(withValue),
  ...each<Value>('environment environmentObject', (name) => ({ [`${name}(_: Any)`]: withObject })),
  'dynamicTypeSize(_: DynamicTypeSize)': changing((_, size: Value) => textSize(size)),
  'dynamicTypeSize(_: Range<DynamicTypeSize>)': changing((_, range: Range) => textSizes(range)),
  'font(_: Font?)': changing((_, given: Font | null) => font(given)),
  'colorScheme(_: ColorScheme)': changing((_, scheme: Value) => colorScheme(scheme)),
  'redacted(reason: RedactionReasons)': changing((_, reasons: Value) => ({
    inside: setting('redactionReasons', ({ environment }) => [environment.field('redactionReasons')!, reasons].flat()),
    modifiers: () => redactions(reasons),
  })),
  'unredacted()': changing(() => redactionReasons([])),
  // What is not known matters only to a control, or to a view that asks.
  'disabled(_: Any)': changing((_, isOff: Value) =>
    isOff === false ? {} : { inside: setting('isEnabled', () => (isOff instanceof Unknown ? isOff.derived() : false)) },
  ),
  'containerShape(_ unread: Any)': changing(() => ({ inside: setting('_hasContainerShape', () => true) })),
};

/** Estimated: a metric is as written at the watch's own text size. */
function growthOf({ world }: Machine, style: Value, environment: Instance): number {
  const own = DEVICES[world.watch.read('device')].textSize;
  return textStyleGrowth(caseName(style) as TextStyle, own, textSizeIn(environment));
}

export const ENVIRONMENT: Table<Instance> = {
  'static _current: EnvironmentValues': ({ machine }) => environmentOf(machine),
  'static _noteRead(_: Any)': ({ machine }, state: Value) => noteRead(machine.environment, state),
  '_object(_: Any)'({ self, machine, at }, type: Value) {
    const object = type instanceof Metatype ? fieldOf(self, `object ${type.type.nominal.serial}`) : null;
    noteRead(self, object);
    return (
      object ?? unknownNamed(`the environment's ${type instanceof Metatype ? type.describe() : 'object'}`, at, machine)
    );
  },
  '_growth(of: Font.TextStyle) -> Double': ({ self, machine }, style: Value) => growthOf(machine, style, self),
};
