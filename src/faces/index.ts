import { atOrigin, board } from '../families/parts';
import { roundedRect } from '../geometry/contours';
import type { Rgba } from '../model/color';
import { copyWith } from '../model/copy';
import { DEVICES } from '../model/devices';
import type { FaceName } from '../model/faces';
import type { AnyView } from '../model/primitives';
import { color } from './color';
import { infograph } from './infograph';
import { meridian } from './meridian';
import { modular } from './modular';
import { modularClassic } from './modular-classic';
import { modularCompact } from './modular-compact';
import { modularDuo } from './modular-duo';
import { modularUltra } from './modular-ultra';
import type { FaceDesign, Stage } from './stage';
import { utility } from './utility';
import { xLarge } from './x-large';

export const FACE_DESIGNS: Record<FaceName, FaceDesign> = {
  infograph,
  modular,
  modularCompact,
  modularDuo,
  modularUltra,
  meridian,
  xLarge,
  modularClassic,
  utility,
  color,
};

/** The whole screen as one view. `fill` is the face's coloured background, if it has one. */
export function faceView(stage: Stage, fill: Rgba | undefined): AnyView {
  const design = FACE_DESIGNS[stage.document.face];
  const face = board(stage.screen, design.draw(stage));
  if (!fill) return face;
  const geometry = roundedRect({ x: 0, y: 0, ...stage.screen }, DEVICES[stage.device].cornerRadius);
  return board(stage.screen, [
    atOrigin({ view: 'Figure', geometry, color: fill, environment: { layer: 'fixed' } }),
    { child: copyWith(face, { modifiers: [{ scaleEffect: design.insetScale ?? 1 }] }), ...stage.center },
  ]);
}
