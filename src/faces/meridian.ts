import { CIRCULAR } from '../families/circular';
import { atOrigin, disc } from '../families/parts';
import { roundedRect } from '../geometry/contours';
import { BLACK, WHITE } from '../model/color';
import { DEVICES } from '../model/devices';
import { metric, metrics } from '../model/metric';
import { hands, LIGHT_DIAL, slotAt, ticks, type FaceDesign } from './stage';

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
    const { cornerRadius } = DEVICES[stage.device];
    const light = stage.document.dial === 'light' && !stage.alwaysOn;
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
      light &&
        atOrigin({
          view: 'Figure',
          geometry: roundedRect({ x: 0, y: 0, ...stage.screen }, cornerRadius),
          color: LIGHT_DIAL,
          environment: { layer: 'fixed' },
        }),
      { child: { view: 'Dial', ...stage.screen, cornerRadius, rings, environment: { layer: 'fixed' } }, x, y },
      ...subdials.flatMap(([name, left, top]) => {
        const slot = slotAt(stage, name, left, top);
        return [light && slot && disc(slot, CIRCULAR.on[stage.device].diameter + 4, BLACK, 'fixed'), slot];
      }),
      hands(stage, x * 0.9, { hollow: true, outline: light ? WHITE : stage.ink }),
    ];
  },
};
