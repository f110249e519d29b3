import { roundedRect } from '../geometry/contours';
import { faded } from '../model/color';
import type { Environment } from '../model/primitives';
import type { Rect, ShapeItem } from '../model/scene';
import { rampOf } from './paint';

/** Estimated from the placeholders on face snapshots. */
const OPACITY = 0.2;

/** The bar that stands for private text or an image on a locked watch. */
export function redaction(frame: Rect, { foreground, layer }: Pick<Environment, 'foreground' | 'layer'>): ShapeItem {
  return { type: 'shape', geometry: roundedRect(frame, 2), paint: faded(rampOf(foreground)[0]!.color, OPACITY), layer };
}
