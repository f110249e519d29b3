import { BLACK, WHITE } from '../model/color';
import { metric, metrics } from '../model/metric';
import { hands, hasLightDial, LIGHT_DIAL, screenDial, screenFill, slotAt, ticks, well, type FaceDesign } from './stage';

/** The subdials, from the centre of the screen. */
const SIZES = metrics({
  across: metric({ measured: { '46mm': 39 } }),
  down: metric({ measured: { '46mm': 53 } }),
});

export const meridian: FaceDesign = {
  metrics: SIZES.table,
  draw(stage) {
    const { across, down } = SIZES.on[stage.device];
    const { x, y } = stage.center;
    const light = hasLightDial(stage);
    const ink = light ? BLACK : stage.ink;
    const subdials = [
      ['top', x, y - down],
      ['left', x - across, y],
      ['right', x + across, y],
      ['bottom', x, y + down],
    ] as const;
    const rings = [
      ticks(120, 7, 0.75, 2, ink, { skipEvery: 10, opacity: 0.4 }),
      ticks(12, 7, 1.5, 2, ink, { opacity: 0.8 }),
      ticks(12, x * 0.12, 3.5, 16, ink, { round: true }),
    ];
    return [
      light && screenFill(stage, LIGHT_DIAL),
      screenDial(stage, rings),
      ...subdials.flatMap(([name, left, top]) => {
        const slot = slotAt(stage, name, left, top);
        return [light && slot && well(stage, slot), slot];
      }),
      hands(stage, x * 0.9, { hollow: true, outline: light ? WHITE : stage.ink }),
    ];
  },
};
