import { faded } from '../model/color';
import { metric, metrics, publishedLegacy } from '../model/metric';
import { smallDesign } from './legacy';
import { disc, legacyRingColor } from './parts';

const diameter = metric({ measured: { '38mm': 28, '40mm': 32 } });

/** Measured: 0.125 on a white face and 0.17 on a red one. */
const DISC_OPACITY = 0.15;

export const circularSmall = smallDesign(
  metrics({
    width: diameter,
    height: diameter,
    textWidth: metric({ estimated: { '38mm': 23 } }),
    simpleImage: publishedLegacy(16, 18, 19, 20, 21.5),
    simpleFont: metric({ estimated: { '38mm': 14 } }),
    ringImage: publishedLegacy(20, 22, 23.5, 24, 26),
    ringDiameter: diameter,
    ringStroke: metric({ estimated: { '38mm': 2 } }),
    ringFont: metric({ estimated: { '38mm': 12 } }),
    stackImageWidth: publishedLegacy(16, 17, 19, 19, 19),
    stackImageHeight: publishedLegacy(7, 8, 8.5, 9, 9.5),
    stackImageCenter: metric({ estimated: { '38mm': -5 } }),
    stackFont: metric({ estimated: { '38mm': 9 } }),
    stackImageFont: metric({ estimated: { '38mm': 9 } }),
    firstBaseline: metric({ estimated: { '38mm': -1.5 } }),
    secondBaseline: metric({ estimated: { '38mm': 7.5 } }),
  }),
  (context) => {
    const { value } = diameter[context.device];
    return disc({ x: value / 2, y: value / 2 }, value, faded(legacyRingColor(context), DISC_OPACITY), 'accent');
  },
);
