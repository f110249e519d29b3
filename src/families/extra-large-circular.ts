import { copyWith } from '../base/copy';
import { metric, metrics, publishedGraphic } from '../model/metric';
import type { CircularForms } from '../model/templates';
import { WEIGHTS } from '../model/typeface';
import { CIRCULAR, circularDesign, graphicCircular } from './circular';
import { board, square } from './parts';
import type { Design } from './slot-context';

const SIZES = metrics({
  diameter: publishedGraphic(120, 127, 132, 143),
  stroke: metric({ measured: { '44mm': 13 } }),
  closedGaugeImage: publishedGraphic(77, 81.5, 87, 91.5),
  openGaugeImage: publishedGraphic(31, 33, 33, 37),
  stackImageWidth: publishedGraphic(80, 85, 87, 95),
  stackImageHeight: publishedGraphic(40, 42, 44, 48),
  defaultFont: publishedGraphic(34.5, 36.5, 36.5, 41),
  centerFont: metric({ measured: { '44mm': 58 } }),
  bottomFont: metric({ estimated: { '40mm': 25.5 } }),
});

export const graphicExtraLarge: Design<CircularForms> = {
  ...circularDesign(SIZES, WEIGHTS.medium),
  /** X-Large shows a circular widget scaled up. */
  widget(widget, context) {
    const { diameter } = SIZES.on[context.device];
    const child = copyWith(graphicCircular.widget!(widget, context), {
      modifiers: [{ scaleEffect: diameter / CIRCULAR.on[context.device].diameter }],
    });
    return board(square(diameter), [{ child, x: diameter / 2, y: diameter / 2 }]);
  },
};
