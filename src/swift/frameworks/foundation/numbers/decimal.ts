import { Thing } from '../../../values/values';

// Foundation's `Decimal`. Formats round with it too, since ICU rounds the digits that a `Double` prints as.

/** By Intl's names. */
export type Rounding = 'ceil' | 'floor' | 'expand' | 'trunc' | 'halfExpand' | 'halfTrunc' | 'halfEven';

/** Published: 128 bits of digits, and a signed byte of exponent. */
const [MOST_DIGITS, LEAST_EXPONENT, MOST_EXPONENT] = [2n ** 128n - 1n, -128, 127];
/** Measured: how many places a division is carried to, and twice as many when the divisor has far more. */
const DIVISION_PLACES = 38;
/** Measured: how many digits of a result that was cut short are Foundation's. */
const SURE_DIGITS = 30;
/** No decimal is so long, even with its point moved to the far right. */
const KEY_LENGTH = 300;

const ten = (power: number): bigint => 10n ** BigInt(power);
const size = (digits: bigint): bigint => (digits < 0n ? -digits : digits);

function roundedQuotient(dividend: bigint, divisor: bigint, rounding: Rounding): bigint {
  const quotient = dividend / divisor;
  const twice = 2n * size(dividend % divisor);
  const goesOut = {
    ceil: dividend > 0n,
    floor: dividend < 0n,
    expand: true,
    trunc: false,
    halfExpand: twice >= divisor,
    halfTrunc: twice > divisor,
    halfEven: twice > divisor || (twice === divisor && quotient % 2n !== 0n),
  }[rounding];
  return twice && goesOut ? quotient + (dividend < 0n ? -1n : 1n) : quotient;
}

/** `digits` times ten to the `exponent`. Its arithmetic is exact until it is `fitted`. */
export class Decimal extends Thing {
  static readonly NAN = new Decimal(0n, 0, true);
  readonly typeName = 'Decimal';

  constructor(
    readonly digits: bigint,
    readonly exponent = 0,
    readonly isNaN = false,
    /** Whether digits were lost on the way to it. Versions of Foundation then differ past its 30th. */
    readonly isCut = false,
  ) {
    super();
    while (this.digits && this.digits % 10n === 0n)
      [this.digits, this.exponent] = [this.digits / 10n, this.exponent + 1];
    if (!digits) this.exponent = 0;
  }

  /** The number that some text starts with. */
  static read(text: string): Decimal | undefined {
    const [read, sign, whole, fraction = '', power = '0'] = /^([-+]?)(\d*)(?:\.(\d*))?(?:e([-+]?\d+)?)?/i.exec(text)!;
    return read ? new Decimal(BigInt(`${sign}0${whole}${fraction}`), Number(power) - fraction.length) : undefined;
  }

  /** The digits that a number prints as. */
  static printed(value: bigint | number): Decimal {
    return Number.isFinite(Number(value)) ? Decimal.read(String(value))! : Decimal.NAN;
  }

  /** `Decimal(19.99)`, which is 19.98999999999999488: Foundation scales the `Double` until it fills 64 bits. */
  static approximating(value: number): Decimal {
    if (!Number.isFinite(value)) return Decimal.NAN;
    let [scaled, exponent] = [value, 0];
    while (scaled && Math.abs(scaled) < 2 ** 64) [scaled, exponent] = [scaled * 10, exponent - 1];
    while (Math.abs(scaled) >= 2 ** 64) [scaled, exponent] = [scaled / 10, exponent + 1];
    return exponent < LEAST_EXPONENT ? Decimal.NAN : new Decimal(BigInt(scaled), exponent).fitted();
  }

  /** Of its first digit: 2 for 123.4. */
  get power(): number {
    return String(size(this.digits)).length - 1 + this.exponent;
  }

  /** Toward zero. */
  get whole(): bigint {
    return this.rounded(0, 'trunc').scaledTo(0);
  }

  get magnitude(): Decimal {
    return this.digits < 0n ? this.negated() : this;
  }

  /** `doubleValue`, which is not always the nearest: 19.99 gives 19.990000000000002. */
  get double(): number {
    let value = this.isNaN ? NaN : Number(this.digits);
    for (let place = Math.abs(this.exponent); place > 0; place--) value = this.exponent < 0 ? value / 10 : value * 10;
    return value;
  }

  /** Less the digits that the type has no room for. */
  fitted(): Decimal {
    if (this.isNaN) return this;
    let { digits, exponent } = this;
    while (size(digits) > MOST_DIGITS) [digits, exponent] = [digits / 10n, exponent + 1];
    return exponent < LEAST_EXPONENT || exponent > MOST_EXPONENT
      ? Decimal.NAN
      : new Decimal(digits, exponent, false, this.isCut || digits !== this.digits);
  }

  negated(): Decimal {
    return new Decimal(-this.digits, this.exponent, this.isNaN, this.isCut);
  }

  /** Times a power of ten. */
  shifted(places: number): Decimal {
    return new Decimal(this.digits, this.exponent + places, this.isNaN, this.isCut);
  }

  plus(other: Decimal): Decimal {
    const exponent = Math.min(this.exponent, other.exponent);
    return new Decimal(
      this.scaledTo(exponent) + other.scaledTo(exponent),
      exponent,
      this.isNaN || other.isNaN,
      this.isCut || other.isCut,
    );
  }

  times(other: Decimal): Decimal {
    return new Decimal(
      this.digits * other.digits,
      this.exponent + other.exponent,
      this.isNaN || other.isNaN,
      this.isCut || other.isCut,
    );
  }

  over(other: Decimal): Decimal {
    if (this.isNaN || !other.digits) return Decimal.NAN;
    const places = DIVISION_PLACES * (this.exponent - other.exponent < DIVISION_PLACES / 2 ? 1 : 2);
    const dividend = this.digits * ten(places);
    const isCut = this.isCut || other.isCut || dividend % other.digits !== 0n;
    return new Decimal(dividend / other.digits, this.exponent - other.exponent - places, false, isCut);
  }

  /** To so many places after the point. */
  rounded(places: number, rounding: Rounding): Decimal {
    return places >= -this.exponent ? this : this.roundedTo(new Decimal(1n, -places), rounding);
  }

  /** To a multiple of a step. */
  roundedTo(step: Decimal, rounding: Rounding): Decimal {
    const exponent = Math.min(this.exponent, step.exponent);
    const count = roundedQuotient(this.scaledTo(exponent), step.scaledTo(exponent), rounding);
    const isCut = this.isCut && this.power - step.exponent >= SURE_DIGITS;
    return this.isNaN ? this : new Decimal(count, 0, false, isCut).times(step);
  }

  /** Text that sorts as the numbers do. NaN is equal to itself, and less than all else. */
  override identity(): string {
    return this.isNaN ? '' : String(5n * ten(KEY_LENGTH) + this.scaledTo(LEAST_EXPONENT));
  }

  override isApproximate(): boolean {
    return this.isCut && !this.isNaN;
  }

  override describe(): string {
    if (this.isNaN) return 'NaN';
    const places = Math.max(0, -this.exponent);
    const text = String(size(this.scaledTo(-places))).padStart(places + 1, '0');
    return (this.digits < 0n ? '-' : '') + (places ? `${text.slice(0, -places)}.${text.slice(-places)}` : text);
  }

  private scaledTo(exponent: number): bigint {
    return this.digits * ten(this.exponent - exponent);
  }
}
