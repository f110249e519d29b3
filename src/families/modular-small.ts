import { metric, metrics, publishedLegacy } from '../model/metric';
import { smallDesign } from './legacy';

export const modularSmall = smallDesign(
  metrics({
    width: metric({ estimated: { '38mm': 38, '42mm-classic': 43 } }),
    height: metric({ estimated: { '38mm': 32, '42mm-classic': 36 } }),
    textWidth: metric({ estimated: { '38mm': 36, '42mm-classic': 41 } }),
    simpleImage: publishedLegacy(26, 29, 30.5, 32, 34.5),
    simpleFont: metric({ estimated: { '38mm': 24 } }),
    ringImage: publishedLegacy(18, 19, 20, 21, 22.5),
    ringDiameter: metric({ estimated: { '38mm': 27 } }),
    ringStroke: metric({ estimated: { '38mm': 2 } }),
    ringFont: metric({ estimated: { '38mm': 12 } }),
    stackImageWidth: publishedLegacy(26, 29, 30.5, 32, 34.5),
    stackImageHeight: publishedLegacy(14, 15, 16, 17, 18),
    stackImageCenter: metric({ estimated: { '38mm': -6.5 } }),
    stackFont: metric({ measured: { '38mm': 14.5 } }),
    stackImageFont: metric({ estimated: { '42mm-classic': 14.5 } }),
    firstBaseline: metric({ measured: { '38mm': -3 } }),
    secondBaseline: metric({ measured: { '38mm': 12 } }),
  }),
);
