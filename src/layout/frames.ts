import { clamp } from '../geometry/matrix';
import type { ModifierValues } from '../model/modifiers';
import { ALIGNMENTS } from '../model/paint';
import { fromLeft, type Context } from './context';
import { align, container, offer, UNBOUNDED, type Arrangement, type Node, type Offer, type Placement } from './node';

// The modifiers that change what a view is offered, or the size that it answers.

type Values = ModifierValues<never>;

/** Estimated: SwiftUI's value on other systems. */
const DEFAULT_PADDING = 16;

function wrapper(child: Node, context: Context, arrange: (width: Offer, height: Offer) => Arrangement): Node {
  return { ...container(context, arrange), priority: child.priority };
}

function alone(child: Placement): Arrangement {
  return { width: child.box.width, height: child.box.height, placements: [child] };
}

/** One axis of a frame: what it offers its child, and what it answers once the child has. */
interface FrameAxis {
  offer(proposed: Offer): Offer;
  answer(proposed: Offer, child: number): number;
}

function frameAxis(fixed?: number, min?: number, ideal?: number, bound?: number | 'infinity'): FrameAxis {
  if (fixed !== undefined) return { offer: () => fixed, answer: () => fixed };
  const max = bound === 'infinity' ? Infinity : bound;
  const bounded = (length: number): number => clamp(length, min ?? 0, max ?? Infinity);
  return {
    offer: (proposed = ideal) => (proposed === undefined ? undefined : bounded(proposed)),
    answer(proposed, child) {
      if (proposed === undefined) return bounded(ideal ?? child);
      if (min !== undefined && max !== undefined) return bounded(proposed);
      if (max !== undefined) return bounded(Math.max(proposed, child));
      return min === undefined ? child : bounded(Math.min(proposed, child));
    },
  };
}

export function framed(child: Node, frame: Values['frame'], context: Context): Node {
  const across = frameAxis(frame.width, frame.minWidth, frame.idealWidth, frame.maxWidth);
  const down = frameAxis(frame.height, frame.minHeight, frame.idealHeight, frame.maxHeight);
  const [shareX, shareY] = ALIGNMENTS[frame.alignment ?? 'center'];
  const node = wrapper(child, context, (width, height) => {
    const placed = offer(child, across.offer(width), down.offer(height));
    const size = { width: across.answer(width, placed.box.width), height: down.answer(height, placed.box.height) };
    return { ...size, placements: [align(placed, size, fromLeft(shareX, context), shareY)] };
  });
  // A frame that leaves the height alone keeps the text's own leading.
  if (child.role === 'text' && (frame.height ?? frame.minHeight ?? frame.maxHeight) === undefined) node.role = 'text';
  return node;
}

export function padded(child: Node, padding: Values['padding'], context: Context): Node {
  const all = typeof padding === 'number' ? padding : padding === true ? DEFAULT_PADDING : 0;
  const edges = typeof padding === 'object' ? padding : {};
  const { horizontal = all, vertical = all } = edges;
  const { top = vertical, bottom = vertical, leading = horizontal, trailing = horizontal } = edges;
  const less = (length: Offer, by: number): Offer => (length === undefined ? undefined : Math.max(0, length - by));
  return wrapper(child, context, (width, height) => {
    const placed = offer(child, less(width, leading + trailing), less(height, top + bottom));
    placed.x = context.rightToLeft ? trailing : leading;
    placed.y = top;
    return {
      width: Math.max(0, placed.box.width + leading + trailing),
      height: Math.max(0, placed.box.height + top + bottom),
      placements: [placed],
    };
  });
}

export function fixedInSize(child: Node, axes: Values['fixedSize'], context: Context): Node {
  const { horizontal, vertical } = typeof axes === 'object' ? axes : { horizontal: axes, vertical: axes };
  const node = wrapper(child, context, (width, height) =>
    alone(offer(child, horizontal ? undefined : width, vertical ? undefined : height)),
  );
  return { ...node, role: child.role };
}

export function withAspectRatio(child: Node, aspect: Values['aspectRatio'], context: Context): Node {
  const { ratio: given, contentMode = 'fit' } =
    typeof aspect === 'object'
      ? aspect
      : typeof aspect === 'number'
        ? { ratio: aspect }
        : { contentMode: aspect, ratio: undefined };
  return wrapper(child, context, (width, height) => {
    const ideal = child.measure(undefined, undefined);
    const ratio = given ?? (ideal.width > 0 && ideal.height > 0 ? clamp(ideal.width / ideal.height, 1e-3, 1e3) : 1);
    const widths = [width, height === undefined ? undefined : height * ratio].filter((length) => length !== undefined);
    if (widths.length === 0) return alone(offer(child, undefined, undefined));
    const fitted = Math.min(UNBOUNDED, contentMode === 'fit' ? Math.min(...widths) : Math.max(...widths));
    return alone(offer(child, fitted, Math.min(UNBOUNDED, fitted / ratio)));
  });
}
