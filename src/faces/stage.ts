import { copyWith } from '../base/copy';
import { CIRCULAR } from '../families/circular';
import { atOrigin, compact, rounded } from '../families/parts';
import type { SlotStyle } from '../families/slot-context';
import { roundedRect } from '../geometry/contours';
import { BLACK, faded, type Rgba } from '../model/color';
import { DEVICES, type DeviceName } from '../model/devices';
import type { Face } from '../model/documents';
import { LIGHT_DIAL_FACES, type SlotName } from '../model/faces';
import type { ClockKitFamily } from '../model/families';
import type { Metric } from '../model/metric';
import type { AnyView, Pin, TickRing } from '../model/primitives';
import type { Point, Size } from '../model/scene';
import type { FontStyle } from '../model/typeface';
import { readClock } from '../providers/date-text';
import { Moment } from '../providers/moment';

/** What a face is drawn from. */
export interface Stage {
  document: Face;
  device: DeviceName;
  screen: Size;
  center: Point;
  /** The face's colour, absent on a multicolour face. */
  accent: Rgba | undefined;
  /** White, or near black on a light background. */
  ink: Rgba;
  alwaysOn: boolean;
  moment: Moment;
  /** The complication in each slot that has one. */
  slots: Partial<Record<SlotName, AnyView>>;
  /** The family that each is drawn as. */
  families: Partial<Record<SlotName, ClockKitFamily>>;
}

export function emptyStage(
  document: Face,
  device: DeviceName,
  { accent, ink }: Pick<Stage, 'accent' | 'ink'>,
  alwaysOn: boolean,
  moment: Moment,
): Stage {
  const { width, height } = DEVICES[device];
  return {
    document,
    device,
    screen: { width, height },
    center: { x: width / 2, y: height / 2 },
    accent,
    ink,
    alwaysOn,
    moment,
    slots: {},
    families: {},
  };
}

export function timeOn({ moment }: Stage, withSeconds = false): string {
  return readClock(moment.now(), moment.zone, moment, withSeconds).digits;
}

export interface FaceDesign {
  metrics: Readonly<Record<string, Metric>>;
  /** On a coloured background the face draws in from the edges by this much. */
  insetScale?: number;
  /** The one colour of its complications, whatever its own. */
  slotColor?: Rgba;
  /** How a slot is drawn, where that is not as it is on no face. */
  slotStyle?(stage: Stage, name: SlotName): Partial<SlotStyle>;
  draw(stage: Stage): (Pin | false | undefined)[];
}

/** Measured on the 40mm Modular and Modular Compact faces. */
export const INSET_SCALE = 0.92;

export const SECOND_HAND: Rgba = [255, 59, 48, 1];

export function slotAt(stage: Stage, name: SlotName, x: number, y: number, scale = 1): Pin | undefined {
  const view = stage.slots[name];
  return (
    view && {
      child: scale === 1 ? view : copyWith(view, { modifiers: [...(view.modifiers ?? []), { scaleEffect: scale }] }),
      x,
      y,
    }
  );
}

/** Text that belongs to the face, which no tint or `typeface` option changes. */
export function faceText(text: string, field: string, font: FontStyle, color: Rgba, ownTypeface = true): AnyView {
  return { view: 'Text', text, field, environment: { font, foreground: color, layer: 'fixed', ownTypeface } };
}

export function shrinking(text: AnyView, minimumScaleFactor = 0.7): AnyView {
  return copyWith(text, { modifiers: [{ lineLimit: 1 }, { minimumScaleFactor }] });
}

/** The right edge of a circular slot centred at `x`. */
export function pastCircular({ device }: Stage, x: number, scale = 1): number {
  return x + (CIRCULAR.on[device].diameter * scale) / 2;
}

/** The time, ending at `right`. It shrinks rather than reach past `left`, as it would in Bold Text. */
export function digitalTime(
  stage: Stage,
  size: number,
  weight: number,
  [left, right]: [number, number],
  baseline: number,
  legacy = false,
): Pin {
  const font = (legacy ? compact : rounded)(size, weight);
  return {
    child: shrinking(faceText(timeOn(stage), 'time', font, legacy ? (stage.accent ?? stage.ink) : stage.ink)),
    width: right - left,
    x: right,
    y: baseline,
    anchorX: 1,
    anchorY: 'baseline',
  };
}

export function ticks(
  count: number,
  length: number,
  width: number,
  inset: number,
  color: Rgba,
  more: { skipEvery?: number; round?: boolean; opacity?: number } = {},
): TickRing {
  const stroke = { width, cap: more.round ? 'round' : 'butt', join: 'miter' } as const;
  return { count, length, inset, stroke, color: faded(color, more.opacity ?? 1), skipEvery: more.skipEvery };
}

export function roundDial(center: Point, radius: number, rings: TickRing[], label?: AnyView): Pin {
  return {
    child: {
      view: 'Dial',
      width: 2 * radius,
      height: 2 * radius,
      cornerRadius: radius,
      rings,
      label,
      environment: { ...label?.environment, layer: 'fixed' },
    },
    ...center,
  };
}

/** Ticks around the edge of the screen. */
export function screenDial({ screen, center, device }: Stage, rings: TickRing[]): Pin {
  const { cornerRadius } = DEVICES[device];
  return { child: { view: 'Dial', ...screen, cornerRadius, rings, environment: { layer: 'fixed' } }, ...center };
}

export function screenFill({ screen, device }: Stage, color: Rgba): Pin {
  const geometry = roundedRect({ x: 0, y: 0, ...screen }, DEVICES[device].cornerRadius);
  return atOrigin({ view: 'Figure', geometry, color, environment: { layer: 'fixed' } });
}

/** An always-on screen has hollow hands, and no second hand. */
export function hands(
  stage: Stage,
  radius: number,
  {
    center = stage.center,
    hollow = false,
    outline = stage.ink,
    second = stage.accent ?? SECOND_HAND,
  }: { center?: Point; hollow?: boolean; outline?: Rgba; second?: Rgba } = {},
): Pin {
  const fill: Rgba = hollow || stage.alwaysOn ? BLACK : outline;
  return {
    child: {
      view: 'Hands',
      radius,
      outline,
      fill,
      second: stage.alwaysOn ? undefined : second,
      environment: { layer: 'fixed' },
    },
    ...center,
  };
}

export const LIGHT_DIAL: Rgba = [229, 229, 229, 1];

export function hasLightDial({ document, alwaysOn }: Stage): boolean {
  return document.dial === 'light' && !alwaysOn && LIGHT_DIAL_FACES.includes(document.face);
}
