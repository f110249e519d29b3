import { DEFAULT_TABLE, type Translated } from '../../../model/app';
import { formatTranslation } from '../../../providers/printf';
import { describe } from '../../eval/describe';
import type { Call, Table } from '../../eval/framework';
import { joined } from '../../eval/literals';
import type { Machine } from '../../eval/machine';
import { Unknown } from '../../values/unknown';
import { isNumeric, Thing, type Value } from '../../values/values';
import { printf } from './printf';
import { formatted } from './styles';

/** What is interpolated into a key, and the specifier that stands for it there. */
export class Insertion extends Thing {
  readonly typeName = 'Any';

  constructor(
    readonly value: Value,
    readonly specifier = typeof value === 'bigint' ? '%lld' : typeof value === 'number' ? '%lf' : '%@',
  ) {
    super();
  }
}

/** `LocalizedStringKey`, and Foundation's two types like it. */
export class Key extends Thing {
  readonly typeName = 'LocalizedStringKey';

  constructor(
    readonly pieces: readonly (string | Insertion)[],
    readonly table = DEFAULT_TABLE,
    /** The text to show where no table has the key. */
    readonly otherwise?: Key,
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

function translate(key: string, table: string, machine: Machine): Translated {
  const { app, locale } = machine.world;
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

function filledIn(key: string, found: Translated, args: readonly Value[], machine: Machine): Value[] {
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
  const { pieces, problem } = formatTranslation(key, asText, given, machine.world.moment);
  if (problem && !(hasUnknown && problem.kind === 'argumentUnsuited')) machine.report(problem);
  return pieces.map((piece) => (typeof piece === 'string' ? piece : args[piece]!));
}

/** A key in the wearer's language: text, and between it the arguments that are not numbers. */
export function localized(key: Key, machine: Machine, table = key.table): Value[] {
  const name = key.identity();
  const found = translate(name, table, machine);
  if (key.otherwise && !found.translation)
    return filledIn(key.otherwise.identity(), { language: found.language }, key.otherwise.args, machine);
  const { args } = key.otherwise ?? key;
  const message = found.translation?.message ?? name;
  if (args.length || typeof message !== 'string') return filledIn(name, found, args, machine);
  if (found.problem) machine.report(found.problem);
  return [message];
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

function withFormat({ machine }: Call<unknown>, format: string, args: readonly Value[], inLocale: boolean): Value {
  const found = plurals.get(machine)?.get(format);
  return found || inLocale
    ? asText(filledIn(format, found ?? { language: 'en' }, args, machine), machine)
    : printf(format, args, machine);
}

const keyOf = (given: Key | string, table: string | null = null, otherwise?: Key): Key =>
  typeof given === 'string'
    ? new Key([given], table ?? undefined, otherwise)
    : new Key(given.pieces, table ?? given.table, otherwise ?? given.otherwise);

const REST = 'table: String?, bundle unread: Any?, locale unread: Any?, comment unread: Any?';

export const KEY: Table<Key> = {
  'init(_: LocalizedStringKey, table: String?, locale unread: Any?, bundle unread: Any?, comment unread: Any?)': (
    _,
    key: Key,
    table: string | null,
  ) => keyOf(key, table),
  [`init(_: String, defaultValue: LocalizedStringKey, ${REST})`]: (
    _,
    key: string,
    otherwise: Key,
    table: string | null,
  ) => keyOf(key, table, keyOf(otherwise)),
  'init(stringLiteral: String)': (_, text: string) => new Key([text]),
  'key: String': ({ self }) => self.identity(),
  'static _joining(_: Any)': (_, pieces: (string | Insertion | Unknown)[]) =>
    new Key(pieces.map((piece) => (piece instanceof Unknown ? new Insertion(piece) : piece))),
  'static _interpolation(_: Any, specifier: String?)': (_, value: Value, specifier: string | null) =>
    new Insertion(value, specifier ?? undefined),
  'static _interpolation(_: Any, format: FormatStyle)': ({ machine }, value: Value, style: Value) =>
    new Insertion(formatted(value, style, machine)),
};

export const LOCALIZED_STRINGS: Table = {
  [`init(localized: LocalizedStringKey, ${REST})`]: ({ machine }, key: Key, table: string | null) =>
    asText(localized(keyOf(key, table), machine), machine),
  [`init(localized: String, defaultValue: LocalizedStringKey, ${REST})`]: (
    { machine },
    key: string,
    otherwise: Key,
    table: string | null,
  ) => asText(localized(keyOf(key, table, keyOf(otherwise)), machine), machine),
  'init(format: String, _: Any...)': (call, format: string, args: Value[]) => withFormat(call, format, args, false),
  'init(format: String, arguments: Any)': (call, format: string, args: Value[]) =>
    withFormat(call, format, args, false),
  'init(format: String, locale: Locale?, _: Any...)': (call, format: string, locale: Value, args: Value[]) =>
    withFormat(call, format, args, locale !== null),
  'init(format: String, locale: Locale?, arguments: Any)': (call, format: string, locale: Value, args: Value[]) =>
    withFormat(call, format, args, locale !== null),
  'static localizedStringWithFormat(_: String, _: Any...) -> String': (call, format: string, args: Value[]) =>
    withFormat(call, format, args, true),
};

export const LOOK_UPS: Table = {
  'NSLocalizedString(_: String, tableName: String?, bundle unread: Any?, value: String?, comment unread: Any?) -> String':
    ({ machine }, key: string, table: Value, otherwise: Value) => lookUpString(machine, key, table, otherwise),
};
