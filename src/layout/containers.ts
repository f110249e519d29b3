import { moved } from '../geometry/contours';
import { ALIGNMENTS } from '../model/paint';
import type { ViewOf } from '../model/primitives';
import { buildChild, fromLeft, type Site } from './context';
import { align, container, offer, type Node, type Offer, type Placement } from './node';

export function zStackNode({ children, alignment = 'center' }: ViewOf<'ZStack'>, site: Site): Node {
  const nodes = children.map((child, index) => buildChild(site, child, `children[${index}]`, { axis: undefined }));
  const highest = nodes.reduce((most, { priority = 0 }) => Math.max(most, priority), -Infinity);
  const [shareX, shareY] = ALIGNMENTS[alignment];
  return container(site.context, (width, height) => {
    const placements = nodes.map((node) => offer(node, width, height));
    const size = { width: 0, height: 0 };
    for (const { node, box } of placements) {
      if ((node.priority ?? 0) < highest) continue;
      size.width = Math.max(size.width, box.width);
      size.height = Math.max(size.height, box.height);
    }
    // Children of lower priority have no say in the size, and are offered the one that was settled on.
    const settled = placements.map((child) =>
      (child.node.priority ?? 0) < highest ? offer(child.node, size.width, size.height) : child,
    );
    return { placements: settled.map((child) => align(child, size, fromLeft(shareX, site.context), shareY)), ...size };
  });
}

export function viewThatFitsNode(view: ViewOf<'ViewThatFits'>, site: Site): Node {
  const nodes = view.children.map((child, index) => buildChild(site, child, `children[${index}]`));
  return container(site.context, (width, height) => {
    const within = (ideal: number, offered: Offer): boolean => offered === undefined || ideal <= offered + 1e-6;
    const fits = (node: Node): boolean => {
      const ideal = node.measure(
        view.in === 'vertical' ? width : undefined,
        view.in === 'horizontal' ? height : undefined,
      );
      return (
        (view.in === 'vertical' || within(ideal.width, width)) &&
        (view.in === 'horizontal' || within(ideal.height, height))
      );
    };
    const chosen = offer(nodes.find(fits) ?? nodes.at(-1)!, width, height);
    return { width: chosen.box.width, height: chosen.box.height, placements: [chosen] };
  });
}

export function boardNode(view: ViewOf<'Board'>, site: Site): Node {
  const { width, height, clip } = view;
  const nodes = view.pins.map(({ child }) => buildChild(site, child, ''));
  const mirrored = view.mirrors && site.context.rightToLeft;
  return {
    measure: () => ({ width, height }),
    place(_width, _height, left, top, out) {
      const draw = (): void =>
        view.pins.forEach((pin, index) => {
          const { anchorX = 0.5, anchorY = 0.5 } = pin;
          const box = nodes[index]!.measure(pin.width, pin.height);
          const x = pin.x - box.width * anchorX;
          const y = pin.y - (anchorY === 'baseline' ? (box.firstBaseline ?? box.height) : box.height * anchorY);
          nodes[index]!.place(pin.width, pin.height, left + (mirrored ? width - x - box.width : x), top + y, out);
        });
      if (clip) out.group({ clip: moved(clip.geometry, left, top), imposed: clip.imposed, path: site.path }, draw);
      else draw();
    },
  };
}

export function columnsNode({ rows, pitch, gap, trailing }: ViewOf<'Columns'>, site: Site): Node {
  const cells = rows.map((row) => row.map((cell) => buildChild(site, cell, '')));
  const idealWidth = (column: number): number =>
    Math.max(...cells.map((row) => row[column]!.measure(undefined, undefined).width));
  return container(site.context, (offered) => {
    const [firstIdeal, secondIdeal] = [idealWidth(0), idealWidth(1)];
    const width = offered ?? firstIdeal + gap + secondIdeal;
    const room = Math.max(0, width - gap);
    // When they cannot both fit, neither column may squeeze the other below half.
    const first = Math.min(firstIdeal, Math.max(room / 2, room - secondIdeal));
    const rowsPlaced = cells.map(([a, b]): Placement[] => [
      offer(a!, first, undefined),
      offer(b!, room - first, undefined),
    ]);
    const baseline = Math.max(...rowsPlaced[0]!.map(({ box }) => box.firstBaseline ?? 0));
    const placements = rowsPlaced.flatMap((row, index) =>
      row.map((cell, column) => {
        const x = column === 0 ? 0 : trailing ? width - cell.box.width : first + gap;
        return {
          ...cell,
          x: site.context.rightToLeft ? width - x - cell.box.width : x,
          y: baseline + index * pitch - (cell.box.firstBaseline ?? cell.box.height),
        };
      }),
    );
    return { width, height: pitch * rows.length, placements };
  });
}

export function embeddedNode({ width, height, items, texts }: ViewOf<'Embedded'>): Node {
  return {
    measure: () => ({ width, height }),
    place: (_width, _height, x, y, out) =>
      out.group({ transform: [1, 0, 0, 1, x, y], clip: { kind: 'rect', x: 0, y: 0, width, height, radius: 0 } }, () => {
        for (const item of items) out.add(item);
        for (const text of texts) out.addText(text);
      }),
  };
}
