import { IDENTITY, multiply } from '../../geometry/matrix';
import type { Geometry, Group, Item, LeafItem, Matrix } from '../../model/scene';

/** What the groups around an item do to it. */
interface Surroundings {
  matrix: Matrix;
  /** Leaves out the watch's own dimming. */
  opacity: number;
  /** The watch's clip that holds it, and the way from the item's coordinates to the clip's. */
  imposed: { group: Group; matrix: Matrix } | undefined;
  /** The author's own clips, and what is cut out of it, each with the way to the scene's coordinates. */
  cuts: { geometry: Geometry; matrix: Matrix; keepsInside: boolean }[];
  /** A mask or a blur changes its outline in a way that is hard to say. */
  softened: boolean;
  /** It is laid on in a blend mode, so its own colour is not what shows. */
  blended: boolean;
}

export interface Leaf<Of extends LeafItem = LeafItem> extends Surroundings {
  item: Of;
}

const OUTSIDE: Surroundings = {
  matrix: IDENTITY,
  opacity: 1,
  imposed: undefined,
  cuts: [],
  softened: false,
  blended: false,
};

function inside(group: Group, outer: Surroundings): Surroundings {
  const { transform, clip, cutout } = group;
  const matrix = transform ? multiply(outer.matrix, transform) : outer.matrix;
  let { imposed, cuts } = outer;
  if (group.imposed) imposed = { group, matrix: IDENTITY };
  else if (imposed && transform) imposed = { group: imposed.group, matrix: multiply(imposed.matrix, transform) };
  if (clip && !group.imposed) cuts = [...cuts, { geometry: clip, matrix, keepsInside: true }];
  if (cutout) cuts = [...cuts, { geometry: cutout, matrix, keepsInside: false }];
  return {
    matrix,
    opacity: outer.opacity * (group.dimmed ? 1 : (group.opacity ?? 1)),
    imposed,
    cuts,
    softened: outer.softened || (group.mask ?? group.blur) !== undefined,
    blended: outer.blended || group.blend !== undefined,
  };
}

export function leavesOf(items: readonly Item[], around = OUTSIDE, leaves: Leaf[] = []): Leaf[] {
  const { matrix, opacity, imposed, cuts, softened, blended } = around;
  for (const item of items) {
    if (item.type === 'group') leavesOf(item.items, inside(item, around), leaves);
    else leaves.push({ item, matrix, opacity, imposed, cuts, softened, blended });
  }
  return leaves;
}
