import { metric, metrics } from '../model/metric';
import { WEIGHTS } from '../model/typeface';
import { digitalTime, INSET_SCALE, pastCircular, slotAt, type FaceDesign } from './stage';

const SIZES = metrics({
  side: metric({ measured: { '41mm': 29.2, '46mm': 33.3 } }, 'width'),
  top: metric({ measured: { '41mm': 33.2, '46mm': 36.3 } }, 'height'),
  middle: metric({ measured: { '41mm': 94.5, '46mm': 106 } }, 'height'),
  bottom: metric({ measured: { '41mm': 168.5, '46mm': 189 } }, 'height'),
  timeFont: metric({ measured: { '41mm': 44, '46mm': 53.5 } }, 'width'),
  timeBaseline: metric({ measured: { '41mm': 48.5, '46mm': 55 } }, 'height'),
  timeMargin: metric({ measured: { '41mm': 7, '46mm': 16 } }, 'width'),
});

/** The face draws its slots a little small. Measured: 0.94 on 41mm and 0.95 on 46mm. */
const SLOT_SCALE = 0.95;

export const modularDuo: FaceDesign = {
  metrics: SIZES.table,
  insetScale: INSET_SCALE,
  draw(stage) {
    const { side, top, middle, bottom, timeFont, timeBaseline, timeMargin } = SIZES.on[stage.device];
    return [
      slotAt(stage, 'topLeft', side, top, SLOT_SCALE),
      digitalTime(
        stage,
        timeFont,
        WEIGHTS.medium,
        [pastCircular(stage, side, SLOT_SCALE), stage.screen.width - timeMargin],
        timeBaseline,
      ),
      slotAt(stage, 'center', stage.center.x, middle, SLOT_SCALE),
      slotAt(stage, 'bottom', stage.center.x, bottom, SLOT_SCALE),
    ];
  },
};
