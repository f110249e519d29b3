import { quote } from '../base/errors';
import { lookUp } from '../base/names';
import type { Message, Translated } from '../model/app';
import type { Problem } from '../model/faults';
import type { TextProvider } from '../model/providers';
import { Moment } from './moment';
import { plainSpaces } from './spelling';

// Foundation's format strings, as translations use them.

const SPECIFIER =
  /%(?:%|(?:(\d+)\$)?(?:#@([^@]*)@|([-+0#']*)(\d*)(?:\.(\d*))?(?:hh?|ll?|[qztjL])?([@dDiuUxXoOfFeEgGcCsS])))/g;
/** Substitutions may hold others, and in a damaged table, themselves. */
const MOST_SUBSTITUTIONS = 100;
/** The most that Intl takes. */
const MOST_DECIMALS = 20;
const MOST_WIDTH = 100;

type Argument = number | TextProvider;

interface Conversion {
  flags: string;
  width: number;
  precision: number | undefined;
  letter: string;
}

function digitsOf(
  value: number,
  { flags, width, precision, letter }: Conversion,
  { formatters, locale }: Moment,
): string {
  if (/[xXoO]/.test(letter)) {
    const digits = Math.trunc(value)
      .toString(/x/i.test(letter) ? 16 : 8)
      .padStart(flags.includes('0') ? width : 0, '0');
    return letter === 'X' ? digits.toUpperCase() : digits;
  }
  if (/c/i.test(letter)) return String.fromCharCode(value);
  const decimals = Math.min(MOST_DECIMALS, precision ?? 6);
  const options: Intl.NumberFormatOptions = {
    signDisplay: flags.includes('+') ? 'always' : 'auto',
    roundingMode: 'halfEven',
  };
  if (/[fe]/i.test(letter))
    Object.assign(options, { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  else if (/g/i.test(letter)) options.maximumSignificantDigits = Math.max(1, decimals);
  else options.maximumFractionDigits = letter === '@' ? 6 : 0;
  if (/e/i.test(letter)) options.notation = 'scientific';
  if (flags.includes('0') && !flags.includes('-')) {
    const taken = (options.minimumFractionDigits ? decimals + 1 : 0) + Number(value < 0 || flags.includes('+'));
    Object.assign(options, { minimumIntegerDigits: Math.min(21, Math.max(1, width - taken)) });
  }
  return plainSpaces(formatters.number(locale, options).format(value));
}

function numberText(value: number, conversion: Conversion, moment: Moment): string {
  const digits = digitsOf(value, conversion, moment);
  return conversion.flags.includes('-') ? digits.padEnd(conversion.width) : digits.padStart(conversion.width);
}

/** Writes one translation. What it cannot fill in stays as it is written, and is the `problem`. */
class Formatter {
  readonly pieces: (string | number)[] = [];
  problem: Problem | undefined;
  private substituted = 0;

  constructor(
    private readonly key: string,
    private readonly found: Translated,
    private readonly args: readonly Argument[],
    private readonly moment: Moment,
  ) {}

  /** `counted` is the argument that picks a plural form, and `first` the one that the first specifier takes. */
  write(message: Message, counted: number, first: number): void {
    const format = typeof message === 'string' ? message : this.formOf(message, counted);
    let [written, next] = [0, first];
    for (const match of format.matchAll(SPECIFIER)) {
      const [whole, position, name, flags = '', width = '', precision, letter = ''] = match;
      this.pieces.push(format.slice(written, match.index));
      written = match.index + whole.length;
      if (whole === '%%') {
        this.pieces.push('%');
        continue;
      }
      const index = position === undefined ? next++ : Number(position) - 1;
      if (name !== undefined) this.substitute(name, index, whole);
      else
        this.convert(index, whole, {
          flags,
          width: Math.min(MOST_WIDTH, Number(width)),
          precision: precision === undefined ? undefined : Number(precision),
          letter,
        });
    }
    this.pieces.push(format.slice(written));
  }

  private formOf(forms: Exclude<Message, string>, counted: number): string {
    const count = this.args[counted];
    const general = forms.other ?? Object.values(forms).at(-1)!;
    if (typeof count !== 'number') {
      this.mismatch('its plural', 'a number', counted);
      return general;
    }
    // Apple takes a `zero` form in every language, whatever its own rules.
    return (
      (count === 0 ? forms.zero : undefined) ??
      forms[this.moment.formatters.plural(this.found.language).select(count)] ??
      general
    );
  }

  private substitute(name: string, inTurn: number, specifier: string): void {
    const substitution = lookUp(this.found.translation?.substitutions ?? {}, name);
    if (!substitution || ++this.substituted > MOST_SUBSTITUTIONS) {
      this.problem ??= { kind: 'substitutionUnusable', key: this.key, file: this.found.file, specifier };
      return void this.pieces.push(specifier);
    }
    const index = substitution.position === undefined ? inTurn : substitution.position - 1;
    this.write(substitution.message, index, index);
  }

  private convert(index: number, specifier: string, conversion: Conversion): void {
    const value = this.args[index];
    const takesText = /[@s]/i.test(conversion.letter);
    const whole = !takesText && !/[feg]/i.test(conversion.letter);
    if (typeof value === 'number') {
      if (whole && !Number.isInteger(value)) this.mismatch(specifier, 'a whole number', index);
      this.pieces.push(numberText(value, takesText ? { ...conversion, letter: '@' } : conversion, this.moment));
      return;
    }
    if (value === undefined || !takesText) this.mismatch(specifier, takesText ? 'text' : 'a number', index);
    this.pieces.push(value === undefined ? specifier : index);
  }

  private mismatch(specifier: string, wanted: string, index: number): void {
    const { key, found, args } = this;
    const given = args[index] === undefined ? undefined : quote(args[index]);
    this.problem ??= { kind: 'argumentUnsuited', key, file: found.file, specifier, wanted, index, given };
  }
}

/** A translation as its text and, between that, the indexes of the arguments that are text providers. */
export function formatTranslation(
  key: string,
  found: Translated,
  args: readonly Argument[],
  moment: Moment,
): { pieces: (string | number)[]; problem: Problem | undefined } {
  const formatter = new Formatter(key, found, args, moment);
  const firstNumber = args.findIndex((arg) => typeof arg === 'number');
  formatter.write(found.translation?.message ?? key, Math.max(0, firstNumber), 0);
  return { pieces: formatter.pieces, problem: formatter.problem ?? found.problem };
}
