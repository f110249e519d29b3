import { Gap } from '../../gaps';
import type { Amount } from './boxes';
import type { Place } from './conventions';
import { type Layout, shownDigits, wordingOf, writeNumber } from './writing';

// A number with its unit.

export type Width = 'long' | 'short' | 'narrow';

/** A formatter gives the `number` as it writes it. The layout then only picks the plural. */
export function writeQuantity(
  amount: Amount,
  unit: string,
  width: Width,
  layout: Layout,
  place: Place,
  number = writeNumber(amount, layout, place),
): string {
  const options = { style: 'unit', unit, unitDisplay: width } as const;
  try {
    return wordingOf(`unit ${unit} ${width}`, options, shownDigits(amount, layout, place), place).replace(
      '#',
      () => number,
    );
  } catch (error) {
    // Intl lacks the unit, and it was not recorded in this language.
    throw error instanceof RangeError ? new Gap(`the unit ${unit} in ${place.tag}`) : error;
  }
}
