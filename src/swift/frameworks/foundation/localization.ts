import { DEFAULT_TABLE, type Translated } from '../../../model/app';
import { Moment } from '../../../providers/moment';
import { formatTranslation } from '../../../providers/printf';
import { describe } from '../../eval/describe';
import type { Call, Table } from '../../eval/framework';
import { joined } from '../../eval/literals';
import type { Machine } from '../../eval/machine';
import { plain, SizedNumber } from '../../values/boxes';
import { Unknown } from '../../values/unknown';
import { isNumeric, Thing, type Value } from '../../values/values';
import { reportGap } from '../gaps';
import { tagOf } from './places';
import { printf } from './printf';
import { formatted } from './styles';

/** What is interpolated into a key, and the specifier that stands for it there. */
export class Insertion extends Thing {
  readonly typeName = 'Any';

  constructor(
    readonly value: Value,
    readonly specifier = typeof value === 'bigint' ? '%lld' : typeof value === 'number' ? '%lf' : '%@',
    /** What a format style made it from, if one did. */
    readonly styled?: Value,
  ) {
    super();
  }
}

/** Those of the numbers that are not an `Int` or a `Double`. The smaller signed ones are `%d`. */
const SPECIFIERS: Record<string, string> = {
  Float: '%f',
  Int64: '%lld',
  UInt: '%llu',
  UInt64: '%llu',
  UInt32: '%u',
  UInt16: '%u',
  UInt8: '%u',
};

/** `LocalizedStringKey`, and Foundation's two types like it. */
export class Key extends Thing {
  readonly typeName = 'LocalizedStringKey';

  constructor(
    readonly pieces: readonly (string | Insertion)[],
    readonly table = DEFAULT_TABLE,
    /** The text to show where no table has the key. */
    readonly otherwise?: Key,
    /** A resource's own, in place of the wearer's. */
    readonly locale: Value = null,
  ) {
    super();
  }

  get args(): Value[] {
    return this.pieces.flatMap((piece) => (piece instanceof Insertion ? [piece.value] : []));
  }

  /** As it is in a table. */
  override identity(): string {
    const isFormat = this.args.length > 0;
    return this.pieces
      .map((piece) => (piece instanceof Insertion ? piece.specifier : isFormat ? piece.replaceAll('%', '%%') : piece))
      .join('');
  }

  override describe(): string {
    return this.identity();
  }
}

/** In Swift most keys are their own text, so one that no table has is a fault only if it reads as a name. */
const READS_AS_NAME = /^[a-z]\w*([._]\w+){1,}$|^[A-Z\d]+(_[A-Z\d]+)+$/;

/** A bundle that is not known may be one language's folder, which is how an app overrides the wearer's language. */
export function checkBundle(bundle: Value, machine: Machine): void {
  if (bundle instanceof Unknown && !/^(#|macro)bundle$/i.test(bundle.origin.name))
    reportGap(machine, 'the bundle that this text is looked up in');
}

/** With no locale, the wearer's. */
function momentIn(locale: Value, machine: Machine): Moment {
  const { world } = machine;
  if (locale instanceof Unknown) machine.guess(locale, 'shown');
  if (locale === null || locale instanceof Unknown) return world.moment;
  return new Moment({ ...world, locale: tagOf(locale, machine), alwaysOn: false }, world.moment.formatters, world.app);
}

function translate(key: string, table: string, machine: Machine, locale = machine.world.locale): Translated {
  const { app } = machine.world;
  const found = app.translate(key, table, locale);
  const { problem, language } = found;
  if (problem?.kind !== 'keyUnknown') return found;
  const isOwnLanguage = language === app.translate(key, table, 'zxx').language;
  const matters =
    problem.hasTable &&
    (READS_AS_NAME.test(key) || (!isOwnLanguage && /\p{L}{2}/u.test(key.replace(/%[\d$.]*l*[a-z@]/g, ''))));
  return {
    language,
    problem: matters ? (isOwnLanguage ? problem : { kind: 'notTranslated', key, language, table }) : undefined,
  };
}

function filledIn(key: string, found: Translated, args: readonly Value[], machine: Machine, moment: Moment): Value[] {
  // What is unknown is passed through as text would be, whatever its specifier.
  const hasUnknown = args.some((each) => each instanceof Unknown);
  const given = args.map((each) => (isNumeric(each) ? Number(each) : ''));
  const format = found.translation?.message ?? key;
  const asText =
    hasUnknown && typeof format === 'string'
      ? {
          ...found,
          translation: {
            message: format.replace(/%%|(%(?:\d+\$)?)[\d.]*l*[dfiu]/g, (whole, start) => (start ? `${start}@` : whole)),
          },
        }
      : found;
  const { pieces, problem } = formatTranslation(key, asText, given, moment);
  if (problem && !(hasUnknown && problem.kind === 'argumentUnsuited')) machine.report(problem);
  return pieces.map((piece) => (typeof piece === 'string' ? piece : args[piece]!));
}

/**
 * A key in the language of a locale, or else the wearer's: text, and between it the arguments that are not numbers.
 * `numbersIn` is the locale that those are written for.
 */
export function localized(
  key: Key,
  machine: Machine,
  table = key.table,
  locale = key.locale,
  numbersIn = locale,
): Value[] {
  const name = key.identity();
  const found = translate(name, table, machine, momentIn(locale, machine).locale);
  const moment = momentIn(numbersIn, machine);
  if (key.otherwise && !found.translation)
    return filledIn(key.otherwise.identity(), { language: found.language }, key.otherwise.args, machine, moment);
  const { args } = key.otherwise ?? key;
  const message = found.translation?.message ?? name;
  if (args.length || typeof message !== 'string') return filledIn(name, found, args, machine, moment);
  if (found.problem) machine.report(found.problem);
  return [message];
}

/** The language that a key is shown in. With no translation, it is the app's own. */
export function languageOf(key: Key, { world: { app, locale } }: Machine, table = key.table): string {
  const found = app.translate(key.identity(), table, locale);
  return (found.translation ? found : app.translate(key.identity(), table, 'zxx')).language;
}

function asText(pieces: Value[], machine: Machine): Value {
  return joined(
    pieces.map((piece) => (piece instanceof Unknown ? piece : describe(piece, machine))),
    { machine },
  );
}

/** The plurals behind formats that have been looked up, since a string cannot carry them. */
const plurals = new WeakMap<Machine, Map<string, Translated>>();

export function lookUpString(machine: Machine, key: string, table: Value, otherwise: Value): string {
  const found = translate(key, (table as string | null) ?? DEFAULT_TABLE, machine);
  const { translation, problem } = found;
  if (problem && !(otherwise && problem.kind === 'keyUnknown')) machine.report(problem);
  if (!translation) return (otherwise as string | null) || key;
  const { message, substitutions } = translation;
  const text = typeof message === 'string' ? message : (message.other ?? key);
  if (substitutions || typeof message !== 'string')
    plurals.set(machine, (plurals.get(machine) ?? new Map()).set(text, found));
  return text;
}

/** `undefined` for no locale at all, and `null` for the wearer's. */
function withFormat({ machine }: Call<unknown>, format: string, args: readonly Value[], locale?: Value): Value {
  const found = plurals.get(machine)?.get(format);
  return found || locale !== undefined
    ? asText(filledIn(format, found ?? { language: 'en' }, args, machine, momentIn(locale ?? null, machine)), machine)
    : printf(format, args, machine);
}

type Place = [table: string | null, bundle: Value, locale: Value];

function keyOf(
  { machine }: Call<unknown>,
  given: Key | string,
  otherwise: Key | undefined,
  ...[table, bundle, locale]: Place
): Key {
  checkBundle(bundle, machine);
  const key = plainKey(given);
  return new Key(key.pieces, table ?? key.table, otherwise ?? key.otherwise, locale ?? key.locale);
}

const plainKey = (given: Key | string): Key => (typeof given === 'string' ? new Key([given]) : given);

/** Published: a string's `locale` says how its numbers are written, and not which language it is in. */
function localizedString(
  call: Call<unknown>,
  given: Key | string,
  otherwise: Key | undefined,
  ...[table, bundle, locale]: Place
): Value {
  const key = keyOf(call, given, otherwise, table, bundle, null);
  return asText(localized(key, call.machine, key.table, key.locale, locale ?? key.locale), call.machine);
}

const IN_RESOURCE = 'table: String?, locale: Locale?, bundle: Any?, comment unread: Any?';
const IN_STRING = 'table: String?, bundle: Any?, locale: Locale?, comment unread: Any?';

export const KEY: Table<Key> = {
  [`init(_: LocalizedStringKey, ${IN_RESOURCE})`]: (
    call,
    key: Key,
    table: string | null,
    locale: Value,
    bundle: Value,
  ) => keyOf(call, key, undefined, table, bundle, locale),
  [`init(_: String, defaultValue: LocalizedStringKey, ${IN_RESOURCE})`]: (
    call,
    key: string,
    otherwise: Key | string,
    table: string | null,
    locale: Value,
    bundle: Value,
  ) => keyOf(call, key, plainKey(otherwise), table, bundle, locale),
  'init(stringLiteral: String)': (_, text: string) => new Key([text]),
  'key: String': ({ self }) => self.identity(),
  'static _joining(_: Any)': (_, pieces: (string | Insertion | Unknown)[]) =>
    new Key(pieces.map((piece) => (piece instanceof Unknown ? new Insertion(piece) : piece))),
  'static _interpolation<T>(_: T, specifier: String?)': (_, value: Value, specifier: string | null) =>
    value instanceof SizedNumber
      ? new Insertion(value.plain, specifier ?? SPECIFIERS[value.typeName] ?? '%d')
      : new Insertion(plain(value), specifier ?? undefined),
  'static _interpolation(_: Any, format: FormatStyle)': ({ machine }, value: Value, style: Value) =>
    new Insertion(formatted(value, style, machine), '%@', value),
};

export const LOCALIZED_STRINGS: Table = {
  [`init(localized: LocalizedStringKey, ${IN_STRING})`]: (call, key: Key | string, ...place: Place) =>
    localizedString(call, key, undefined, ...place),
  [`init(localized: String, defaultValue: LocalizedStringKey, ${IN_STRING})`]: (
    call,
    key: string,
    otherwise: Key | string,
    ...place: Place
  ) => localizedString(call, key, plainKey(otherwise), ...place),
  'init(format: String, _: Any...)': (call, format: string, args: Value[]) => withFormat(call, format, args),
  'init(format: String, arguments: Any)': (call, format: string, args: Value[]) => withFormat(call, format, args),
  'init(format: String, locale: Locale?, _: Any...)': (call, format: string, locale: Value, args: Value[]) =>
    withFormat(call, format, args, locale ?? undefined),
  'init(format: String, locale: Locale?, arguments: Any)': (call, format: string, locale: Value, args: Value[]) =>
    withFormat(call, format, args, locale ?? undefined),
  'static localizedStringWithFormat(_: String, _: Any...) -> String': (call, format: string, args: Value[]) =>
    withFormat(call, format, args, null),
};

export const LOOK_UPS: Table = {
  'NSLocalizedString(_: String, tableName: String?, bundle: Any?, value: String?, comment unread: Any?) -> String'(
    { machine },
    key: string,
    table: Value,
    bundle: Value,
    otherwise: Value,
  ) {
    checkBundle(bundle, machine);
    return lookUpString(machine, key, table, otherwise);
  },
};
