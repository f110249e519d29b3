import { contoursOf } from '../geometry/contours';
import { polar } from '../geometry/matrix';
import { toHex, type Rgba } from '../model/color';
import type { Contour, Geometry, Matrix } from '../model/scene';

export type Attributes = Record<string, string | number | undefined>;

/** Rounded, so that the last bits of a float cannot differ between machines. */
export function decimal(value: number, places = 3): string {
  return String(Number(value.toFixed(places)) + 0);
}

export function escape(text: string): string {
  // XML has no way to write these, not even as references.
  const legal = text.replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');
  return legal.replace(/[&<>"'\n]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function element(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${typeof value === 'number' ? decimal(value) : escape(value)}"`,
  );
  return `<${name}${written.join('')}${content === undefined ? '/>' : `>${content}</${name}>`}`;
}

export function transformOf(matrix: Matrix): string {
  return `matrix(${matrix.map((value, index) => decimal(value, index < 4 ? 7 : 3)).join(' ')})`;
}

export function colorAttributes([red, green, blue, alpha]: Rgba, color: string, opacity: string): Attributes {
  return { [color]: toHex([red, green, blue, 1]), [opacity]: alpha < 1 ? alpha : undefined };
}

export function pathData(contours: readonly Contour[], zoom = 1, places = 3): string {
  return contours
    .map(
      ({ points, closed }) => `M${points.map((value) => decimal(value * zoom, places)).join(' ')}${closed ? 'Z' : ''}`,
    )
    .join('');
}

/** A stroke must not be stretched with a path's own transform, so a stroked path is written where it falls. */
export function shapeElement(geometry: Geometry, attributes: Attributes, stroked = false): string {
  switch (geometry.kind) {
    case 'rect': {
      const { x, y, width, height, radius } = geometry;
      return element('rect', { x, y, width, height, rx: radius || undefined, ...attributes });
    }
    case 'ellipse': {
      const [rx, ry] = [geometry.width / 2, geometry.height / 2];
      return element('ellipse', { cx: geometry.x + rx, cy: geometry.y + ry, rx, ry, ...attributes });
    }
    case 'arc': {
      // In halves, since one SVG arc cannot make a whole turn.
      const { radius, start, end } = geometry;
      const [from, middle, to] = [start, (start + end) / 2, end].map((angle) =>
        Object.values(polar(geometry, radius, angle))
          .map((value) => decimal(value))
          .join(' '),
      );
      const bend = `A${decimal(radius)} ${decimal(radius)} 0 0 ${Number(end > start)} `;
      return element('path', {
        d: `M${from}${bend}${middle}${bend}${to}${Math.abs(end - start) >= 360 ? 'Z' : ''}`,
        ...attributes,
      });
    }
    case 'lines':
      return element('path', { d: pathData(geometry.contours), ...attributes });
    case 'path':
      if (stroked) return element('path', { d: pathData(contoursOf(geometry, 0.005)), ...attributes });
      return element('path', {
        d: geometry.d,
        transform: transformOf(geometry.transform),
        'fill-rule': geometry.evenOdd ? 'evenodd' : undefined,
        ...attributes,
      });
  }
}
