import { metric, metrics, publishedLegacy } from '../model/metric';
import { smallDesign } from './legacy';

export const extraLarge = smallDesign(
  metrics({
    width: metric({ estimated: { '38mm': 134 } }),
    height: metric({ estimated: { '38mm': 104 } }),
    textWidth: metric({ estimated: { '38mm': 130 } }),
    simpleImage: publishedLegacy(91, 101.5, 107.5, 112, 121),
    simpleFont: metric({ estimated: { '38mm': 84 } }),
    ringImage: publishedLegacy(63, 66.5, 70.5, 73, 79),
    ringDiameter: metric({ estimated: { '38mm': 95 } }),
    ringStroke: metric({ estimated: { '38mm': 7 } }),
    ringFont: metric({ estimated: { '38mm': 42 } }),
    stackImageWidth: publishedLegacy(78, 87, 96, 96, 103.5),
    stackImageHeight: publishedLegacy(42, 45, 47.5, 51, 53.5),
    stackImageCenter: metric({ estimated: { '38mm': -23 } }),
    stackFont: metric({ estimated: { '38mm': 48 } }),
    stackImageFont: metric({ estimated: { '38mm': 44 } }),
    firstBaseline: metric({ estimated: { '38mm': -9 } }),
    secondBaseline: metric({ estimated: { '38mm': 40 } }),
  }),
);
