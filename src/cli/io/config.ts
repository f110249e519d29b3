import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import type { Config } from '../../formats/config';
import { type Flags, type Invocation, takesFlag } from './arguments';
import { about, formatFrom } from './files';
import { foldersUpward } from './repository';

const NAME = 'subdial.config.json';

/** The nearest, from the working folder up to the top of its repository. */
function nearestConfig(): string | undefined {
  return foldersUpward()
    .map((folder) => relative('', join(folder, NAME)))
    .find(existsSync);
}

const listed = (value: string | string[] | undefined): string[] | undefined =>
  value === undefined ? undefined : [value].flat();

function flagsOf(config: Config, place: (path: string) => string): Flags {
  const path = (given: string | undefined): string | undefined => given && place(given);
  const fonts = typeof config.fonts === 'object' ? config.fonts : {};
  return {
    root: path(config.root),
    assets: path(config.assets),
    symbols: path(config.symbols),
    baseline: path(config.baseline),
    snapshots: path(config.snapshots),
    fonts: config.fonts === 'system' ? config.fonts : undefined,
    font: listed(fonts.text)?.map(place),
    'rounded-font': listed(fonts.rounded)?.map(place),
    'serif-font': listed(fonts.serif)?.map(place),
    'monospaced-font': listed(fonts.monospaced)?.map(place),
    'fallback-font': listed(fonts.fallback)?.map(place),
    locales: listed(config.locales),
    'text-sizes': listed(config.textSizes),
    'bold-text': config.boldText,
    now: config.now as string | undefined,
    'time-zone': config.timeZone,
    locale: config.locale,
    'hour-cycle': config.hourCycle,
    typeface: typeof config.typeface === 'object' ? JSON.stringify(config.typeface) : config.typeface,
    'fail-on': config.failOn,
  };
}

/** A command that draws one watch or tint takes the list's first, as `render` does for one file. `check` has a tint of its own. */
function sweptFlags({ command, files, flags }: Invocation, { devices, tints }: Config): Flags {
  const toOneFile =
    command === 'render' && ((flags.output ?? files[0]) === '-' || formatFrom({ output: flags.output }) !== undefined);
  const swept = (one: string, values: string[] | undefined): Flags =>
    (flags[one] ?? flags[`${one}s`]) || !values
      ? {}
      : { [one]: takesFlag(command, `${one}s`) && !toOneFile ? values : values.slice(0, 1) };
  return { ...swept('device', devices), ...(command !== 'check' && swept('tint', tints)) };
}

/** Fills what the command line leaves out from the configuration file, whose paths start at its own folder. */
export async function withConfig(invocation: Invocation): Promise<Invocation> {
  const { command, files, flags } = invocation;
  const file = (flags.config as string | undefined) ?? (takesFlag(command, 'config') ? nearestConfig() : undefined);
  if (file === undefined || flags['no-config']) return invocation;
  const { readConfig } = await import('../../formats/config');
  const config = await about(file, async () => readConfig(file));
  const place = (path: string): string => relative('', resolve(dirname(file), path)) || '.';
  const defaults = Object.entries(flagsOf(config, place)).filter(
    ([name]) => takesFlag(command, name) && !(name === 'font' && flags.fonts),
  );
  const paths = listed(config.paths)?.map(place) ?? [];
  const own = Object.fromEntries(defaults);
  return {
    ...invocation,
    files: files.length ? files : paths,
    flags: { ...own, ...sweptFlags(invocation, config), ...flags, defaults: config.values },
    configured: { files: paths, flags: { ...own, ...sweptFlags({ ...invocation, flags: {} }, config) } },
  };
}
