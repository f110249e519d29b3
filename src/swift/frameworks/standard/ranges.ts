import { isInRange, isLess } from '../../eval/equality';
import type { Call, Table } from '../../eval/framework';
import type { Machine } from '../../eval/machine';
import { operate } from '../../eval/operators';
import { itemsOf } from '../../eval/sequences';
import { plain } from '../../values/boxes';
import { Unknown } from '../../values/unknown';
import { Range, type Tuple, type Value } from '../../values/values';
import { extreme } from './sequences';

const isEmpty = ({ lower, upper, closed }: Range, machine: Machine): boolean =>
  !closed && !isLess(lower, upper, machine);

/** As the type that is being made. */
function converted({ type, machine }: Call<unknown>, range: Range): Range {
  const closed = type.spelling === 'ClosedRange';
  if (closed === range.closed) return range;
  if (isEmpty(range, machine)) machine.crash('an empty range cannot be closed.');
  return new Range(range.lower, operate(closed ? '-' : '+', range.upper, 1n, machine), closed);
}

export const RANGE: Table<Range> = {
  'init(_: Range<Bound>)': converted,
  'init(uncheckedBounds: (lower: Bound, upper: Bound))': ({ type }, { items: [lower = null, upper = null] }: Tuple) =>
    new Range(lower, upper, type.spelling === 'ClosedRange'),
  'lowerBound: Bound': ({ self }) => self.lower,
  'upperBound: Bound': ({ self }) => self.upper,
  'count: Int'({ self, machine }) {
    const [from, to] = [plain(self.lower), plain(self.upper)];
    const unknown = [from, to].find((end) => end instanceof Unknown);
    return (
      unknown ??
      (typeof from === 'bigint' && typeof to === 'bigint'
        ? to - from + BigInt(self.closed)
        : BigInt(itemsOf(self, machine).length))
    );
  },
  'isEmpty: Bool': ({ self, machine }) => isEmpty(self, machine),
  'contains(_: Bound) -> Bool': ({ self, machine }, value: Value) =>
    value instanceof Unknown ? value.derived() : isInRange(value, self, machine),
  'overlaps(_: Range<Bound>) -> Bool': ({ self, machine }, other: Range) =>
    !isEmpty(self, machine) &&
    !isEmpty(other, machine) &&
    (isInRange(other.lower, self, machine) || isInRange(self.lower, other, machine)),
  'clamped(to: Self) -> Self'({ self, machine }, { lower, upper }: Range) {
    const clamp = (end: Value): Value => extreme([extreme([end, lower], machine, true)!, upper], machine, false)!;
    return new Range(clamp(self.lower), clamp(self.upper), self.closed);
  },
};
