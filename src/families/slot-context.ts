import type { DeviceName } from '../model/devices';
import type { Widget } from '../model/documents';
import type { ClockKitFamily, Corner } from '../model/families';
import type { Report } from '../model/faults';
import type { Metric } from '../model/metric';
import type { AnyView } from '../model/primitives';
import type { Rect, Size } from '../model/scene';
import type { Surroundings } from '../model/surroundings';
import type { Moment } from '../providers/moment';

/** What a face decides about one of its slots. */
export interface SlotStyle {
  corner: Corner;
  /** The face bends a utilitarian slot along its dial. */
  curved?: boolean;
  lightDial?: boolean;
  /** The slot is a card of the Smart Stack. */
  onCard?: boolean;
}

/** Where and when a template is drawn. */
export interface SlotContext extends SlotStyle {
  device: DeviceName;
  slot: ClockKitFamily;
  tinted: boolean;
  /** What a view's function is told here. */
  values: Surroundings;
  moment: Moment;
  report: Report;
  /** Where the template stands in its document. */
  path: string;
  /** The template's own `tintColor`. */
  tintColor?: string;
}

type Forms<Table> = { [Form in keyof Table]: (template: Table[Form], context: SlotContext) => AnyView };

/** One family: its metrics, and each of its templates as a function to views. */
export interface Design<Table = never> {
  metrics: Readonly<Record<string, Metric>>;
  size(context: SlotContext): Size;
  forms: Forms<Table>;
  /** The box for a placeholder image, about its centre. */
  placeholder(context: SlotContext): Rect;
  /** How a WidgetKit complication is drawn in this family's slot. */
  widget?(widget: Widget, context: SlotContext): AnyView;
}
