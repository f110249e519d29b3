import { clamp } from '../geometry/matrix';
import type { ModifierValues } from '../model/modifiers';
import { ALIGNMENTS } from '../model/paint';
import { fromLeft, type Context } from './context';
import { memoized, UNBOUNDED, type Node, type Offer } from './node';

// The modifiers that change what a view is offered, or the size that it answers.

type Values = ModifierValues<never>;

/** Estimated: SwiftUI's value on other systems. */
const DEFAULT_PADDING = 16;

/** What a wrapper does along one axis: the offer that it passes on, its own length, and where its child starts. */
interface Axis {
  offer(proposed: Offer): Offer;
  answer(proposed: Offer, child: number): number;
  start(own: number, child: number): number;
}

/** It keeps no answers, since each is a little arithmetic on its child's. */
function wrapper(child: Node, across: Axis, down: Axis, role?: Node['role']): Node {
  return {
    measure(width, height) {
      const box = child.measure(across.offer(width), down.offer(height));
      const own = down.answer(height, box.height);
      const top = down.start(own, box.height);
      return {
        width: across.answer(width, box.width),
        height: own,
        firstBaseline: box.firstBaseline === undefined ? undefined : top + box.firstBaseline,
        lastBaseline: box.lastBaseline === undefined ? undefined : top + box.lastBaseline,
      };
    },
    place(width, height, x, y, out) {
      const box = child.measure(across.offer(width), down.offer(height));
      const left = across.start(across.answer(width, box.width), box.width);
      child.place(
        across.offer(width),
        down.offer(height),
        x + left,
        y + down.start(down.answer(height, box.height), box.height),
        out,
      );
    },
    priority: child.priority,
    role,
  };
}

/** A fixed frame is a flexible one whose bounds and ideal are all the same. */
class FrameAxis implements Axis {
  constructor(
    private readonly share: number,
    private readonly min: Offer,
    private readonly ideal: Offer,
    private readonly max: Offer,
  ) {}

  offer(proposed = this.ideal): Offer {
    return proposed === undefined ? undefined : this.bounded(proposed);
  }

  answer(proposed: Offer, child: number): number {
    if (proposed === undefined) return this.bounded(this.ideal ?? child);
    if (this.max !== undefined) return this.bounded(this.min === undefined ? Math.max(proposed, child) : proposed);
    return this.min === undefined ? child : this.bounded(Math.min(proposed, child));
  }

  start(own: number, child: number): number {
    return (own - child) * this.share;
  }

  private bounded(length: number): number {
    return clamp(length, this.min ?? 0, this.max ?? Infinity);
  }
}

export function framed(child: Node, frame: Values['frame'], context: Context): Node {
  const { width, height, alignment = 'center' } = frame;
  const bound = (max: number | 'infinity' | undefined): Offer => (max === 'infinity' ? Infinity : max);
  const across = new FrameAxis(
    fromLeft(ALIGNMENTS[alignment][0], context),
    width ?? frame.minWidth,
    width ?? frame.idealWidth,
    width ?? bound(frame.maxWidth),
  );
  const down = new FrameAxis(
    ALIGNMENTS[alignment][1],
    height ?? frame.minHeight,
    height ?? frame.idealHeight,
    height ?? bound(frame.maxHeight),
  );
  // A frame that leaves the height alone keeps the text's own leading.
  const keepsLeading = child.role === 'text' && (height ?? frame.minHeight ?? frame.maxHeight) === undefined;
  return wrapper(child, across, down, keepsLeading ? 'text' : undefined);
}

function paddedAxis(before: number, after: number): Axis {
  return {
    offer: (proposed) => (proposed === undefined ? undefined : Math.max(0, proposed - before - after)),
    answer: (_, child) => Math.max(0, child + before + after),
    start: () => before,
  };
}

export function padded(child: Node, padding: Values['padding'], context: Context): Node {
  const all = typeof padding === 'number' ? padding : padding === true ? DEFAULT_PADDING : 0;
  const edges = typeof padding === 'object' ? padding : {};
  const { horizontal = all, vertical = all } = edges;
  const { top = vertical, bottom = vertical, leading = horizontal, trailing = horizontal } = edges;
  return wrapper(
    child,
    context.rightToLeft ? paddedAxis(trailing, leading) : paddedAxis(leading, trailing),
    paddedAxis(top, bottom),
  );
}

const UNCHANGED = paddedAxis(0, 0);
const IDEAL: Axis = { ...UNCHANGED, offer: () => undefined };

export function fixedInSize(child: Node, axes: Values['fixedSize']): Node {
  const { horizontal, vertical } = typeof axes === 'object' ? axes : { horizontal: axes, vertical: axes };
  return wrapper(child, horizontal ? IDEAL : UNCHANGED, vertical ? IDEAL : UNCHANGED, child.role);
}

export function withAspectRatio(child: Node, aspect: Values['aspectRatio'], context: Context): Node {
  const { ratio: given, contentMode = 'fit' } =
    typeof aspect === 'object'
      ? aspect
      : typeof aspect === 'number'
        ? { ratio: aspect }
        : { contentMode: aspect, ratio: undefined };
  const inner = memoized(context, (width, height): [Offer, Offer] => {
    const ideal = child.measure(undefined, undefined);
    const ratio = given ?? (ideal.width > 0 && ideal.height > 0 ? clamp(ideal.width / ideal.height, 1e-3, 1e3) : 1);
    const widths = [width, height === undefined ? undefined : height * ratio].filter((length) => length !== undefined);
    if (widths.length === 0) return [undefined, undefined];
    const fitted = Math.min(UNBOUNDED, contentMode === 'fit' ? Math.min(...widths) : Math.max(...widths));
    return [fitted, Math.min(UNBOUNDED, fitted / ratio)];
  });
  return {
    measure: (width, height) => child.measure(...inner(width, height)),
    place: (width, height, x, y, out) => child.place(...inner(width, height), x, y, out),
    priority: child.priority,
  };
}
