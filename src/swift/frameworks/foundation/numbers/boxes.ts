import { isNumeric, Thing, type Value } from '../../../values/values';
import { printReal } from '../printf';
import { Decimal } from './decimal';

/** Any number that a format can be given. */
export type Amount = bigint | number | Decimal;

/** Published: `NSNumber` describes a `Double` with "%0.16g", and a `Float` with "%0.7g". */
export const [DOUBLE_DIGITS, FLOAT_DIGITS] = [16, 7];

/** `NSNumber`. One that holds a `Decimal` is an `NSDecimalNumber`. */
export class NumberBox extends Thing {
  readonly typeName: string;

  constructor(
    readonly held: boolean | Amount,
    private readonly describedDigits = DOUBLE_DIGITS,
  ) {
    super();
    this.typeName = held instanceof Decimal ? 'NSDecimalNumber' : 'NSNumber';
  }

  get amount(): Amount {
    return typeof this.held === 'boolean' ? BigInt(this.held) : this.held;
  }

  /** 1, 1.0 and true are equal. */
  override identity(): string {
    return typeof this.amount === 'number' ? String(this.amount) : this.describe();
  }

  override isApproximate(): boolean {
    return this.held instanceof Decimal && this.held.isApproximate();
  }

  override describe(): string {
    const { amount } = this;
    if (typeof amount === 'number') return printReal(amount, this.describedDigits);
    return typeof amount === 'bigint' ? String(amount) : amount.describe();
  }
}

/** Nothing, if it is no kind of number. */
export function amountOf(value: Value | undefined): Amount | undefined {
  if (value instanceof NumberBox) return value.amount;
  return isNumeric(value) || value instanceof Decimal ? value : undefined;
}

export const doubleOf = (amount: Amount): number => (amount instanceof Decimal ? amount.double : Number(amount));

/** As `Decimal(_:)` makes it. */
export function decimalOf(amount: Amount): Decimal {
  if (amount instanceof Decimal) return amount;
  return typeof amount === 'bigint' ? new Decimal(amount) : Decimal.approximating(amount);
}

/** As it prints. */
export const digitsOf = (amount: Amount): Decimal => (amount instanceof Decimal ? amount : Decimal.printed(amount));
