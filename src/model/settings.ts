import type { Rgba } from './color';
import { DEVICES, type DeviceName } from './devices';
import type { FaceName } from './faces';
import type { Corner, Family } from './families';
import type { RenderOptions } from './options';
import type { TextSize } from './text-styles';
import type { Typeface } from './typeface';

// Options with every default filled, as `engine/option-resolver.ts` makes them. Each stage names the part that it needs.

/** What to show, and where. */
export interface Placing {
  device: DeviceName;
  /** Which of a complication's families. Absent, the first that the watch has. */
  family: Family | undefined;
  sample: boolean;
  /** The face and slot for a lone complication. */
  face: FaceName | undefined;
  slot: string | undefined;
  corner: Corner;
}

export interface Coloring {
  /** The face's colour. Absent in full colour. */
  tint: Rgba | undefined;
  background: Rgba;
}

/** The wearer's settings, and the state that the watch is in. */
export interface Wearing {
  typeface: Typeface;
  textSize: TextSize | 'default';
  boldText: boolean;
  alwaysOn: boolean;
  locked: boolean;
}

export interface Timing {
  /** Milliseconds since 1970. */
  now: number;
  timeZone: string;
  locale: string;
  /** Absent, the locale's. */
  hourCycle: RenderOptions['hourCycle'];
}

export interface Writing {
  format: NonNullable<RenderOptions['format']>;
  scale: number;
}

export interface Settings extends Placing, Coloring, Wearing, Timing, Writing {
  /** Whether these were given, and not left to their defaults. */
  given: { now: boolean; sample: boolean; corner: boolean; tint: boolean };
}

export function textSizeOf({ textSize, device }: Pick<Settings, 'textSize' | 'device'>): TextSize {
  return textSize === 'default' ? DEVICES[device].textSize : textSize;
}

/** The wearer can choose to hide private views when the wrist is down, and is taken to have. */
export function hidesPrivate({ locked, alwaysOn }: Pick<Wearing, 'locked' | 'alwaysOn'>): boolean {
  return locked || alwaysOn;
}
