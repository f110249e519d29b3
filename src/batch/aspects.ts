import { has } from '../base/names';
import { devicesFor } from '../compose/placing';
import { familiesOf } from '../compose/slots';
import type { DeviceName } from '../model/devices';
import { samplesOf, type Document } from '../model/documents';
import { slotsTaking } from '../model/faces';
import type { Placing, Settings } from '../model/settings';

/** One of the things that a complication can show. */
export type Aspect = Partial<Pick<Placing, 'family' | 'sample'>>;

/** Each family of a complication, and then each of its samples. */
export function aspectsOf(document: Document, { family, face, given }: Settings): Aspect[] {
  if (!has(document, 'families')) return [{}];
  const all = family ? [family] : familiesOf(document);
  const placed = all.filter((each) => !face || slotsTaking(face, each).length > 0);
  const samples = document.sample && !given.sample ? samplesOf(document) : {};
  return (placed.length ? placed : all).flatMap((each) => {
    const live = document.families[each] !== undefined || !samples[each];
    return [...(live ? [{ family: each }] : []), ...(samples[each] ? [{ family: each, sample: true }] : [])];
  });
}

/** The watches wanted that can show the aspect. If none can, they are kept, so that drawing says why. */
export function chosenDevices(
  document: Document,
  { face, family }: Placing,
  wanted: DeviceName[] | undefined,
): DeviceName[] {
  const able = devicesFor(document, { face, family });
  if (!wanted) return able;
  const possible = devicesFor(document, { face, family: has(document, 'families') ? undefined : family });
  return wanted.some((device) => possible.includes(device)) ? wanted.filter((device) => able.includes(device)) : wanted;
}
