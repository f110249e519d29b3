import type { Matrix, Point, Rect, Size } from '../../../model/scene';
import type { Machine } from '../../eval/machine';
import type { Instance, Value } from '../../values/values';
import { amountOf, doubleOf } from '../foundation/numbers/boxes';
import { fieldOf, numberIn, record } from '../records';

/** A number that a document can hold. The watch draws nothing for one that is not finite, and does not stop. */
export function bounded(value: number, least = -100_000, most = 100_000): number {
  return Math.min(most, Math.max(least, Number.isNaN(value) ? 0 : value)) + 0;
}

/** Any kind of number, an `NSNumber` and a `Decimal` among them. Nothing, for what is none. */
export function anyNumber(value: Value | undefined): number | undefined {
  const amount = amountOf(value);
  return amount === undefined ? undefined : doubleOf(amount);
}

export const pointOf = (point: Value): Point => ({
  x: bounded(numberIn(point, 'x')),
  y: bounded(numberIn(point, 'y')),
});
export const sizeOf = (size: Value): Size => ({
  width: bounded(numberIn(size, 'width')),
  height: bounded(numberIn(size, 'height')),
});

export function rectOf(rect: Value): Rect {
  const [{ x, y }, { width, height }] = [pointOf(fieldOf(rect, 'origin')), sizeOf(fieldOf(rect, 'size'))];
  return { x: x + Math.min(0, width), y: y + Math.min(0, height), width: Math.abs(width), height: Math.abs(height) };
}

export function matrixOf(transform: Value): Matrix {
  return ['a', 'b', 'c', 'd', 'tx', 'ty'].map((name) => bounded(numberIn(transform, name))) as unknown as Matrix;
}

export const rectValue = (machine: Machine, { x, y, width, height }: Rect): Instance =>
  record(machine, 'CGRect', { x, y, width, height });
export const sizeValue = (machine: Machine, { width, height }: Size): Instance =>
  record(machine, 'CGSize', { width, height });
