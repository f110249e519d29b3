import { fold } from '../../base/names';
import { isSwift } from '../../testing/swift-items';
import { type Flags, type Invocation, listFlag } from './arguments';
import { holds } from './files';

// How a run compares with the whole one, which is the one that its configuration gives.

/** `45` and `45mm` are one watch, `Blue` and `blue` one tint, and `de_AT` and `de-AT` one locale. */
export const loosely = (text: string): string =>
  text
    .toLowerCase()
    .replace(/(?<=\d\d)mm/g, '')
    .replaceAll('_', '-');

export const plainly = (value: string): string => fold(loosely(value));

/** Of a flag and its plural. */
export const valuesOf = (flags: Flags, name: string): string[] => listFlag(flags, name, `${name}s`) ?? [];

/** Whether a run has the list of watches, tints, locales or text sizes that its configuration gives, or neither has one. */
export function isAsConfigured({ flags, configured }: Invocation, name: string): boolean {
  const listed = (given: Flags): string => valuesOf(given, name).map(plainly).sort().join();
  return listed(flags) === listed(configured?.flags ?? {});
}

/** An app's folder stands for the Swift in it, but not for the documents. */
export function hasConfiguredPaths({ files, configured }: Invocation): boolean {
  const isGiven = (path: string): boolean => files.some((file) => isSwift(file) === isSwift(path) && holds(file, path));
  return files === configured?.files || (configured?.files ?? []).every(isGiven);
}
