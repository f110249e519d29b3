import { hasConfiguredPaths, isAsConfigured } from '../../io/scope';
import type { Task } from '../pictures';
import type { Run } from './plan';
import { isVariantOf } from './references';

const SWEEPS = ['device', 'tint', 'locales'];

/**
 * The references that nothing draws. Only a whole run can know, so a narrower one gives none. Where the configuration
 * does not say what is whole, a run is narrower if it leaves a reference that something else could draw.
 */
export async function staleNames({ invocation, references, surroundings }: Run, tasks: Task[]): Promise<string[]> {
  const { flags, configured } = invocation;
  const drawn = new Set(tasks.map(({ name }) => name.normalize()));
  const left = references.names.filter((name) => !drawn.has(name));
  if (left.length === 0 || (flags.name ?? flags.family ?? flags.face)) return [];

  const ofOthers = left.filter((name) => !tasks.some(({ stem }) => isVariantOf(stem, name)));
  const isWholeSweep = SWEEPS.some((name) => configured?.flags[name])
    ? SWEEPS.every((name) => isAsConfigured(invocation, name)) && flags.locale === configured?.flags.locale
    : ofOthers.length === left.length;
  if (!isWholeSweep) return [];

  const hasEveryPath = surroundings.isConfigured
    ? hasConfiguredPaths(invocation)
    : !(await surroundings.mayDraw(ofOthers));
  return hasEveryPath ? left : [];
}
