import { isSwift } from '../../../testing/swift-items';
import { holds } from '../../io/files';
import type { Task } from '../pictures';
import { isAsConfigured } from './naming';
import type { Run } from './plan';
import { isVariantOf } from './references';

const SWEEPS = ['device', 'tint', 'locales'];

/**
 * The references that nothing draws. Only a whole run can know, so a narrower one gives none. Where the configuration
 * does not say what is whole, a run is narrower if it leaves a reference that something else could draw.
 */
export async function staleNames({ invocation, references, surroundings }: Run, tasks: Task[]): Promise<string[]> {
  const { files, flags, configured } = invocation;
  const drawn = new Set(tasks.map(({ name }) => name.normalize()));
  const left = references.names.filter((name) => !drawn.has(name));
  if (left.length === 0 || (flags.name ?? flags.family ?? flags.face)) return [];

  const isWholeSweep = SWEEPS.some((name) => configured?.flags[name])
    ? SWEEPS.every((name) => isAsConfigured(invocation, name)) && flags.locale === configured?.flags.locale
    : !left.some((name) => tasks.some(({ stem }) => isVariantOf(stem, name)));
  if (!isWholeSweep) return [];

  const isGiven = (path: string): boolean => files.some((file) => holds(file, path) && isSwift(file) === isSwift(path));
  const hasEveryPath = surroundings.isConfigured
    ? configured!.files.every(isGiven)
    : !(await surroundings.mayDraw(left));
  return hasEveryPath ? left : [];
}
