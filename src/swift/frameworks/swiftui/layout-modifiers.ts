import { DEFAULT_PADDING } from '../../../model/modifiers';
import { GUIDES } from '../../../model/paint';
import type { Modifier } from '../../../model/views';
import { type Call, type Closure, each, type Table } from '../../eval/framework';
import { caseName, caseNames } from '../../values/cases';
import { Case, isNumeric, type Value } from '../../values/values';
import { reportGap } from '../gaps';
import { bounded, matrixOf, pointOf, sizeOf } from '../graphics/geometry';
import { numberIn, record } from '../records';
import { degreesOf, unitPointOf } from './colors';
import { tidy, type ViewContext } from './drawn';
import { isRightToLeft } from './environment';
import { option } from './fonts';
import { adding, addingIn, changing, reporting } from './modifiers';

// The modifiers that size a view or move it.

/** SwiftUI passes over a length that is not finite. */
const length = (value: number | null): number | undefined =>
  value === null || !Number.isFinite(value) ? undefined : bounded(value, 0);
const most = (value: number | null, least: number | null): number | 'infinity' | undefined =>
  value === null ? undefined : value > 100_000 ? 'infinity' : Math.max(length(value) ?? 0, length(least) ?? 0);
const factor = (value: number): number => bounded(value, -1000, 1000);

type Lengths = [number | null, number | null, number | null, number | null, number | null, number | null];

function flexibleFrame(
  ...[minWidth, idealWidth, maxWidth, minHeight, idealHeight, maxHeight, alignment]: [...Lengths, Value]
): Modifier {
  const bounds = {
    minWidth: length(minWidth),
    idealWidth: length(idealWidth),
    maxWidth: most(maxWidth, minWidth),
    minHeight: length(minHeight),
    idealHeight: length(idealHeight),
    maxHeight: most(maxHeight, minHeight),
  };
  return { frame: tidy({ ...bounds, alignment: option<'center'>(alignment) }) };
}

const SIDES = ['top', 'leading', 'bottom', 'trailing'];

function padding(edges: Value, amount: number | null): Modifier | undefined {
  const names = edges === null ? ['all'] : caseNames(edges);
  if (names.includes('all')) return { padding: amount === null ? true : bounded(amount) };
  return { padding: Object.fromEntries(names.map((name) => [name, bounded(amount ?? DEFAULT_PADDING)])) };
}

const scaling = (x: number, y: number, anchor: Value): Modifier => ({
  scaleEffect: { x: factor(x), y: factor(y), anchor: unitPointOf(anchor) },
});
const shifted = (x: number, y: number): Modifier => ({ offset: { x: bounded(x), y: bounded(y) } });

const SHARES: Record<string, number> = { leading: 0, top: 0, center: 0.5, trailing: 1, bottom: 1 };
/** These stand for the baselines, as shares of the height that no app would write. `ViewDimensions` has them too. */
const BASELINES: Record<string, number> = { firstTextBaseline: 0.7013, lastTextBaseline: 0.9017 };

/** A document holds a guide as an offset from another, so the closure is tried at several sizes to find which. */
function alignmentGuide({ machine }: Call<Value>, guide: Value, compute: Closure): Modifier[] {
  const isAcross = guide instanceof Case && guide.nominal.name === 'HorizontalAlignment';
  const probe = (along: number, other: number): number => {
    const [width, height] = isAcross ? [along, other] : [other, along];
    return Number(compute(record(machine, 'ViewDimensions', { width, height })));
  };
  const offsetFrom = (each: string, along: number, other: number): number =>
    probe(along, other) - (SHARES[each] ?? BASELINES[each]!) * along;
  for (const from of GUIDES.filter((each) => each === 'center' || /ing$/.test(each) === isAcross)) {
    const offset = offsetFrom(from, 100, 100);
    if ([offsetFrom(from, 300, 200), offsetFrom(from, 2, 3)].every((each) => Math.abs(each - offset) < 1e-6))
      return [
        { alignmentGuide: { guide: caseName(guide) as 'top', from, offset: bounded(Math.round(offset * 1e6) / 1e6) } },
      ];
  }
  reportGap(machine, 'an alignmentGuide that is not an offset from an edge, the centre or a baseline');
  return [];
}

/** A document's view reaches all of its slot's edges or none. Only a rectangular slot has margins. */
function ignoringSafeArea({ machine, stage }: ViewContext, edges: Value): Modifier | undefined {
  const names = caseNames(edges).join();
  if (!names) return undefined;
  const isAll = [/top|vertical/, /bottom|vertical/, /leading|horizontal/, /trailing|horizontal/].every((side) =>
    side.test(names),
  );
  if (!isAll && !names.includes('all') && stage.isRectangular)
    reportGap(machine, 'a safe area that is ignored on only some edges');
  return { edgesIgnoringSafeArea: true };
}

function resizable({ machine }: ViewContext, insets: Value, mode: Value): Modifier {
  if (SIDES.some((side) => numberIn(insets, side) !== 0)) reportGap(machine, "an image's cap insets");
  if (caseName(mode) === 'tile') reportGap(machine, 'a tiled image');
  return { resizable: true };
}

const ANCHOR = 'anchor: UnitPoint = .center';

export const LAYOUT_MODIFIERS: Table<Value> = {
  'frame(width: Double?, height: Double?, alignment: Alignment?)': adding(
    (width: number | null, height: number | null, alignment: Value) => ({
      frame: tidy({
        width: length(width),
        height: length(height),
        maxWidth: width === Infinity ? 'infinity' : undefined,
        maxHeight: height === Infinity ? 'infinity' : undefined,
        alignment: option<'center'>(alignment),
      } as const),
    }),
  ),
  'frame(minWidth: Double?, idealWidth: Double?, maxWidth: Double?, minHeight: Double?, idealHeight: Double?, maxHeight: Double?, alignment: Alignment?)':
    adding(flexibleFrame),
  'padding(_: Double)': adding((amount: number) => padding(null, amount)),
  'padding(_: Edge?, _: Double?)': adding(padding),
  'padding(_: EdgeInsets)': adding((insets: Value) => ({
    padding: Object.fromEntries(SIDES.map((side) => [side, bounded(numberIn(insets, side))])),
  })),
  'scenePadding(_: Edge?)': adding((edges: Value) => padding(edges, null)),
  'offset(x: Double = 0, y: Double = 0)': adding(shifted),
  'offset(_: CGSize)': adding((size: Value) => shifted(sizeOf(size).width, sizeOf(size).height)),
  'position(x: Double = 0, y: Double = 0)': adding((x: number, y: number) => ({
    position: { x: bounded(x), y: bounded(y) },
  })),
  'position(_: CGPoint)': adding((point: Value) => ({ position: pointOf(point) })),
  'fixedSize(horizontal: Bool = true, vertical: Bool = true)': adding((horizontal: boolean, vertical: boolean) => ({
    fixedSize: { horizontal, vertical },
  })),
  ...each<Value>('HorizontalAlignment VerticalAlignment', (type) => ({
    [`alignmentGuide(_: ${type}, computeValue: (ViewDimensions) -> Double)`]: changing(
      (call, guide: Value, compute: Closure) => ({ modifiers: () => alignmentGuide(call, guide, compute) }),
    ),
  })),
  'layoutPriority(_: Double)': adding((priority: number) => ({ layoutPriority: bounded(priority) })),
  'zIndex(_: Double)': adding((index: number) => ({ zIndex: bounded(index) })),
  'gridCellColumns(_: Int)': adding((count: bigint) => ({ gridCellColumns: bounded(Number(count), 1, 1000) })),
  'gridCellAnchor(_: Alignment)': adding((anchor: Value) => ({ gridCellAnchor: option<'center'>(anchor)! })),
  'gridColumnAlignment(_: HorizontalAlignment)': adding((alignment: Value) => ({
    gridColumnAlignment: option<'center'>(alignment)!,
  })),
  'gridCellUnsizedAxes(_: Axis)': adding(
    (axes: Value) =>
      caseNames(axes).length > 0 && {
        gridCellUnsizedAxes: caseNames(axes).length > 1 ? 'both' : (caseNames(axes)[0] as 'vertical'),
      },
  ),
  ...each<Value>(['Double?', 'CGSize'], (type) => ({
    [`aspectRatio(_: ${type}, contentMode: ContentMode)`]: adding((given: Value, mode: Value) => {
      const ratio = given === null || isNumeric(given) ? given : sizeOf(given).width / sizeOf(given).height;
      return {
        aspectRatio: tidy({
          ratio: ratio === null ? undefined : bounded(Number(ratio), 0.001, 1000),
          contentMode: option<'fit'>(mode),
        }),
      };
    }),
  })),
  'scaledToFit()': adding(() => ({ scaledToFit: true })),
  'scaledToFill()': adding(() => ({ scaledToFill: true })),
  'resizable(capInsets: EdgeInsets?, resizingMode: Image.ResizingMode?)': addingIn(resizable),
  'edgesIgnoringSafeArea(_: Edge)': addingIn(ignoringSafeArea),
  'ignoresSafeArea(_: SafeAreaRegions = .all, edges: Edge = .all)': addingIn(
    (context, regions: Value, edges: Value) =>
      caseNames(regions).some((name) => name !== 'keyboard') && ignoringSafeArea(context, edges),
  ),
  'flipsForRightToLeftLayoutDirection(_: Bool)': addingIn(
    (context, flips: boolean) => flips && isRightToLeft(context) && { scaleEffect: { x: -1, y: 1 } },
  ),
  'matchedGeometryEffect(id unread: Any, in unread: Any, properties unread: Any?, anchor unread: Any?, isSource: Bool = true)':
    reporting(
      (isSource: boolean) => !isSource && 'a view that takes its frame from another, by .matchedGeometryEffect',
    ),
  [`rotationEffect(_: Angle, ${ANCHOR})`]: adding((angle: Value, anchor: Value) => ({
    rotationEffect: { degrees: degreesOf(angle), anchor: unitPointOf(anchor) },
  })),
  [`scaleEffect(_: Double, ${ANCHOR})`]: adding((scale: number, anchor: Value) => scaling(scale, scale, anchor)),
  [`scaleEffect(_: CGSize, ${ANCHOR})`]: adding((size: Value, anchor: Value) =>
    scaling(sizeOf(size).width, sizeOf(size).height, anchor),
  ),
  [`scaleEffect(x: Double = 1, y: Double = 1, ${ANCHOR})`]: adding(scaling),
  'transformEffect(_: CGAffineTransform)': adding((transform: Value) => ({
    transformEffect: [...matrixOf(transform)],
  })),
};
