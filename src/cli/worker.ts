import { subscribe } from 'node:diagnostics_channel';
import { workerData } from 'node:worker_threads';
import { createRenderer, type Renderer } from 'subdial';
import { type Invocation, rendererOptionsFrom } from './io/arguments';
import { checkUnits } from './commands/check';
import type { Briefing, Delivery, Unit } from './io/threads';
import { pictureUnits } from './commands/pictures';
import { renderOptions } from './commands/render';
import { snapshotOptions } from './commands/snapshot';
import { timelineUnits } from './commands/timeline';

// One of the threads that `io/threads.ts` starts.

const UNITS: Record<string, (invocation: Invocation, renderer: Renderer) => Promise<Unit<unknown>[]>> = {
  check: checkUnits,
  render: (...given) => pictureUnits(...given, renderOptions),
  snapshot: (...given) => pictureUnits(...given, snapshotOptions),
  timeline: timelineUnits,
};

const { invocation, count, next, port } = workerData as Briefing;
const filesRead: unknown[] = [];
subscribe('subdial:read', (file) => filesRead.push(file));
const renderer = await createRenderer(rendererOptionsFrom(invocation.flags));
const units = await UNITS[invocation.command]!(invocation, renderer);
// Another count means that a file has been saved since the command read it.
for (let index; units.length === count && (index = Atomics.add(next, 0, 1)) < count;) {
  const result = await units[index]!().catch(() => undefined);
  port.postMessage({ index, result, filesRead: filesRead.splice(0) } satisfies Delivery);
}
