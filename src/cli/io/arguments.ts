import { parseArgs } from 'node:util';
import { closest } from 'fastest-levenshtein';
import { SubdialError, type RendererOptions } from 'subdial';
import { reasonOf } from '../../base/errors';

const VALUE = { type: 'string' } as const;
const SWITCH = { type: 'boolean' } as const;
const LIST = { type: 'string', multiple: true } as const;

/** Flags that are render options of the same name. The library checks their values. */
const RENDER_FLAGS = {
  format: VALUE,
  scale: VALUE,
  background: VALUE,
  corner: VALUE,
  now: VALUE,
  'time-zone': VALUE,
  locale: VALUE,
  'hour-cycle': VALUE,
  typeface: VALUE,
  'text-size': VALUE,
  'bold-text': SWITCH,
  'always-on': SWITCH,
  locked: SWITCH,
  family: VALUE,
  sample: SWITCH,
  face: VALUE,
  slot: VALUE,
};
const RENDERER_FLAGS = {
  assets: VALUE,
  symbols: VALUE,
  fonts: VALUE,
  font: LIST,
  'rounded-font': LIST,
  'serif-font': LIST,
  'monospaced-font': LIST,
  'fallback-font': LIST,
};
const SWIFT_FLAGS = { name: LIST, set: LIST, values: VALUE, root: VALUE };
const OUTPUT = { output: { type: 'string', short: 'o' } } as const;
const CONFIG = { config: VALUE, 'no-config': SWITCH };
const DRAWING = { ...CONFIG, ...RENDER_FLAGS, ...RENDERER_FLAGS, ...SWIFT_FLAGS, device: LIST, tint: LIST };
const SHARING = { shard: VALUE, threads: VALUE };
const SWEEPS = { devices: LIST, tints: LIST };
const REPORTING = { json: SWITCH, reporter: VALUE, 'fail-on': VALUE, baseline: VALUE, 'update-baseline': SWITCH };

const FLAGS = {
  render: { ...DRAWING, ...SWEEPS, ...OUTPUT, watch: SWITCH, ...SHARING },
  sheet: { ...DRAWING, ...SWEEPS, ...OUTPUT, watch: SWITCH },
  check: { ...DRAWING, ...OUTPUT, ...REPORTING, devices: LIST, 'text-sizes': LIST, locales: LIST, ...SHARING },
  snapshot: {
    ...DRAWING,
    ...SWEEPS,
    locales: LIST,
    update: SWITCH,
    snapshots: { ...VALUE, short: 'o' },
    report: VALUE,
    ...SHARING,
  },
  preview: { ...DRAWING, ...SWEEPS, port: VALUE },
  timeline: { ...DRAWING, ...OUTPUT, from: VALUE, to: VALUE, step: VALUE, fps: VALUE, ...SHARING },
  convert: { ...DRAWING, ...OUTPUT },
  fonts: { ...OUTPUT, json: SWITCH, fonts: VALUE, scale: VALUE, format: VALUE },
};

const ONE_FILE = ['timeline', 'convert', 'fonts'];

type CommandName = keyof typeof FLAGS;
/** `defaults` is no flag: it has the configuration's `values`. */
export type Flags = Record<string, string | boolean | string[] | Record<string, unknown> | undefined>;

export interface Invocation {
  command: CommandName;
  files: string[];
  flags: Flags;
  /** What the configuration file would give by itself, if there is one. */
  configured?: Pick<Invocation, 'files' | 'flags'>;
  /** When the command started, in milliseconds since 1970. */
  started: number;
}

export function usageError(problem: string): SubdialError {
  return new SubdialError('invalid-value', '', `${problem} See subdial --help.`);
}

export const takesFlag = (command: CommandName, flag: string): boolean => Object.hasOwn(FLAGS[command], flag);

export function checkFiles({ command, files }: Invocation): void {
  if (files.length === 0 && command !== 'fonts')
    throw usageError(`${command} needs a file or an app's folder, or - for standard input.`);
  if (files.length > 1 && ONE_FILE.includes(command))
    throw usageError(`${command} takes one file, but got ${files.length}.`);
}

function hintFor(flag: string, known: string[]): string {
  const owners = Object.entries(FLAGS).flatMap(([command, flags]) => (Object.hasOwn(flags, flag) ? command : []));
  return owners.length ? `It belongs to ${owners.join(', ')}.` : `Did you mean --${closest(flag, known)}?`;
}

export function readArguments([command = '', ...args]: string[]): Invocation {
  if (!Object.hasOwn(FLAGS, command))
    throw usageError(`there is no command "${command}". Did you mean "${closest(command, Object.keys(FLAGS))}"?`);
  const options = FLAGS[command as CommandName];
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    return { command: command as CommandName, files: positionals, flags: values as Flags, started: Date.now() };
  } catch (error) {
    const { tokens } = parseArgs({ args, options, strict: false, tokens: true });
    const unknown = tokens.find((token) => token.kind === 'option' && !Object.hasOwn(options, token.name));
    if ((error as NodeJS.ErrnoException).code === 'ERR_PARSE_ARGS_UNKNOWN_OPTION' && unknown?.kind === 'option')
      throw usageError(`${command} has no option ${unknown.rawName}. ${hintFor(unknown.name, Object.keys(options))}`);
    // Node's own words, less the advice on its further lines.
    throw usageError(`${reasonOf(error).split('\n')[0]!.replace(/\.$/, '')}.`);
  }
}

/** A flag that is repeated or holds commas. Commas inside a colour's brackets do not split it. */
export function listFlag(flags: Flags, ...names: string[]): string[] | undefined {
  const values = names
    .flatMap((name) => (flags[name] as string[] | undefined) ?? [])
    .flatMap((value) => value.split(/,(?![^(]*\))/));
  return values.length ? values.map((value) => value.trim()) : undefined;
}

export function single(flags: Flags, name: string): string | undefined {
  const values = listFlag(flags, name);
  if (values && values.length > 1) throw usageError(`this command takes one --${name}, but got ${values.join(', ')}.`);
  return values?.[0];
}

function typefaceFrom(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw usageError(`--typeface takes system, zenith or JSON such as '{"width":120}', but got ${text}.`);
  }
}

/** The flags as options, still unchecked: the library reads numbers from text, and words the errors. */
export function optionsFrom<Options>(flags: Flags, more: Record<string, unknown> = {}): Options {
  const options: Record<string, unknown> = { ...more };
  for (const name of Object.keys(RENDER_FLAGS))
    options[name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())] ??= flags[name];
  if (typeof flags.typeface === 'string' && flags.typeface.startsWith('{'))
    options.typeface = typefaceFrom(flags.typeface);
  return options as Options;
}

export function rendererOptionsFrom(flags: Flags): RendererOptions {
  const { assets, symbols, fonts: family } = flags as Record<string, string | undefined>;
  const lists = flags as Record<string, string[] | undefined>;
  const {
    font,
    'rounded-font': rounded,
    'serif-font': serif,
    'monospaced-font': monospaced,
    'fallback-font': fallback,
  } = lists;
  if (family === 'system' && !(font ?? rounded ?? serif ?? monospaced ?? fallback))
    return { assets, symbols, fonts: family };
  const fonts = {
    text: font ?? family,
    rounded: rounded ?? (family === 'system' ? family : undefined),
    serif,
    monospaced,
    fallback,
  };
  return { assets, symbols, fonts };
}

export interface Shard {
  index: number;
  count: number;
}

export function shardFrom({ shard }: Flags): Shard | undefined {
  if (shard === undefined) return undefined;
  const [index = NaN, count = NaN] = /^\d+\/\d+$/.test(String(shard)) ? String(shard).split('/').map(Number) : [];
  if (index >= 1 && index <= count) return { index, count };
  throw usageError(`--shard takes i/n with i from 1 to n, such as 1/4, but got ${String(shard)}.`);
}

export function inShard<Item>(items: Item[], shard: Shard | undefined): Item[] {
  return shard ? items.filter((_, position) => position % shard.count === shard.index - 1) : items;
}
