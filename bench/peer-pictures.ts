// What the peers draw: each case as boxes of text and SVG arcs, at the places where Subdial has them.
import { COLORS, contentFor, nowFor, type CaseName, type Content } from './cases';

type Style = Record<string, string | number>;
export type Part = { text: string; style: Style } | { svg: string; style: Style };

/** Inter's size for one point of SF Compact at 2x, as Subdial sets it. */
const PIXELS = 2 * 0.917;

function text(
  value: string,
  size: number,
  fontWeight: number,
  color: string,
  left: number,
  middle: number,
  width?: number,
): Part {
  const centred: Style =
    width === undefined ? {} : { width, display: 'flex', justifyContent: 'center', textAlign: 'center' };
  return {
    text: value,
    style: {
      position: 'absolute',
      left,
      top: middle - size * PIXELS * 0.605,
      fontSize: size * PIXELS,
      fontWeight,
      color,
      ...centred,
    },
  };
}

/** Neither peer has an arc of its own. Inline SVG is what both document for shapes. */
function arc(
  box: [left: number, top: number, width: number, height: number],
  x: number,
  y: number,
  radius: number,
  line: number,
  start: number,
  sweep: number,
  fraction: number,
): Part {
  const [left, top, width, height] = box;
  const at = (degrees: number): string =>
    `${x + radius * Math.sin((degrees * Math.PI) / 180)} ${y - radius * Math.cos((degrees * Math.PI) / 180)}`;
  const path = (degrees: number, opacity: number): string =>
    `<path d="M${at(start)}A${radius} ${radius} 0 ${Number(degrees > 180)} 1 ${at(start + degrees)}" opacity="${opacity}"/>`;
  const look = `fill="none" stroke="${COLORS.green}" stroke-width="${line}" stroke-linecap="round"`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"><g ${look}>${path(Math.min(sweep, 359.9), 0.35)}${path(sweep * fraction, 1)}</g></svg>`;
  return { svg, style: { position: 'absolute', left, top, width, height } };
}

function ring(
  c: Content,
  left: number,
  top: number,
  size: number,
  line: number,
  font: number,
  color = COLORS.white,
): Part[] {
  return [
    arc([left, top, size, size], size / 2, size / 2, (size - line) / 2, line, 0, 360, c.fraction),
    text(c.number, font, 600, color, left, top + size / 2, size),
  ];
}

function lines(c: Content, left: number, first: number, pitch: number, size: number, last: string): Part[] {
  return [
    text(c.header, size, 700, COLORS.blue, left, first),
    text(c.line, size, 500, COLORS.white, left, first + pitch),
    text(c.detail, size, 500, last, left, first + 2 * pitch),
  ];
}

/** Neither has text on a path either, so the words are turned whole, which is less work than turning each letter. */
function turned(value: string, size: number, x: number, y: number, radius: number, degrees: number): Part {
  const [left, middle] = [
    x + radius * Math.sin((degrees * Math.PI) / 180),
    y - radius * Math.cos((degrees * Math.PI) / 180),
  ];
  const width = value.length * size * 1.5;
  const part = text(value, size, 600, COLORS.white, left - width / 2, middle, width);
  return { ...part, style: { ...part.style, transform: `rotate(${degrees}deg)` } };
}

const corner = (c: Content): Part[] => [
  arc([0, 0, 198, 156], 198, 242, 204, 13, -56, 44, c.fraction),
  turned(c.number, 20, 198, 242, 236, -34),
];
const circular = (c: Content): Part[] => ring(c, 0, 0, 100, 10, 21.5);
const rectangular = (c: Content): Part[] => lines(c, 14, 33, 47, 19.5, COLORS.grey);
const strip = (c: Content): Part[] => [text(c.line.toUpperCase(), 15, 400, COLORS.white, 0, 22, 390)];
const stack = (c: Content, size: number, width: number, first: number, second: number): Part[] => [
  text(c.number, size, 500, COLORS.blue, 0, first, width),
  text(c.time, size, 400, COLORS.white, 0, second, width),
];

function bezel(c: Content): Part[] {
  const words = c.line.toUpperCase().split(' ');
  return [
    ...words.map((word, index) => turned(word, 15, 190, 190, 177, [-23, 3, 19, 36][index]!)),
    ...ring(c, 140, 47, 100, 10, 21.5),
  ];
}

function face(c: Content, frame: number): Part[] {
  const now = nowFor(frame);
  return [
    text(`FRI ${now.getUTCDate()}`, 19.5, 600, '#ff3b30', 280, 55),
    text(
      `${now.getUTCHours() % 12 || 12}:${String(now.getUTCMinutes()).padStart(2, '0')}`,
      53,
      400,
      COLORS.white,
      130,
      130,
    ),
    ...ring(c, 14, 78, 100, 10, 21.5),
    ...lines(c, 19, 225, 47, 19.5, COLORS.grey),
    ...[contentFor(Number(c.number)), c, c].flatMap((each, index) => ring(each, 14 + 134 * index, 370, 100, 10, 21.5)),
  ];
}

export const PEER_PICTURES: Record<CaseName, (content: Content, frame: number) => Part[]> = {
  graphicCircular: circular,
  graphicCorner: corner,
  graphicBezel: bezel,
  graphicRectangular: rectangular,
  graphicExtraLarge: (c) => ring(c, 0, 0, 286, 28, 61.5),
  modularSmall: (c) => stack(c, 19.5, 102, 22, 62),
  modularLarge: (c) => lines(c, 0, 25, 45, 19.5, COLORS.white),
  utilitarianSmall: (c) => ring(c, 0, 0, 52, 4, 12, COLORS.green),
  utilitarianSmallFlat: (c) => [text(`${c.number} ${c.time}`, 15, 400, COLORS.white, 0, 26)],
  utilitarianLarge: strip,
  circularSmall: (c) => ring(c, 0, 0, 76, 5.5, 16, COLORS.green),
  extraLarge: (c) => stack(c, 64.5, 360, 72, 204),
  accessoryCircular: circular,
  accessoryCorner: corner,
  accessoryRectangular: rectangular,
  accessoryInline: strip,
  face,
};
