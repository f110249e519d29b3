import { copyWith } from '../base/copy';
import { board } from '../families/parts';
import type { SlotStyle } from '../families/slot-context';
import type { Rgba } from '../model/color';
import type { FaceName, SlotName } from '../model/faces';
import type { AnyView } from '../model/primitives';
import { analog } from './analog';
import { ANALOG_FACES } from './analog-faces';
import { modular } from './modular';
import { modularClassic } from './modular-classic';
import { modularCompact } from './modular-compact';
import { modularDuo } from './modular-duo';
import { modularUltra } from './modular-ultra';
import { photos } from './photos';
import { smartStack } from './smart-stack';
import { screenFill, type FaceDesign, type Stage } from './stage';
import { xLarge } from './x-large';

const analogDesigns = Object.fromEntries(
  Object.entries(ANALOG_FACES).map(([name, row]) => [name, analog(row)]),
) as Record<keyof typeof ANALOG_FACES, FaceDesign>;

export const FACE_DESIGNS: Record<FaceName, FaceDesign> = {
  modular,
  modularCompact,
  modularDuo,
  modularUltra,
  xLarge,
  modularClassic,
  smartStack,
  photos,
  portraits: photos,
  ...analogDesigns,
};

export function slotStyle(stage: Stage, slot: SlotName): Partial<SlotStyle> | undefined {
  return FACE_DESIGNS[stage.document.face].slotStyle?.(stage, slot);
}

/** The whole screen as one view. `fill` is the face's coloured background, if it has one. */
export function faceView(stage: Stage, fill: Rgba | undefined): AnyView {
  const design = FACE_DESIGNS[stage.document.face];
  const face = board(stage.screen, design.draw(stage));
  if (!fill) return face;

  return board(stage.screen, [
    screenFill(stage, fill),
    { child: copyWith(face, { modifiers: [{ scaleEffect: design.insetScale ?? 1 }] }), ...stage.center },
  ]);
}
