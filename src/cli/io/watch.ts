import { type Invocation, usageError } from './arguments';
import { say } from './print';
import { Saves } from './saves';

/** Draws now, and again whenever a file that it uses changes. */
export async function watch(invocation: Invocation, draw: () => Promise<unknown>): Promise<never> {
  if (invocation.files.includes('-') || invocation.flags.output === '-')
    throw usageError('--watch needs files, not standard input or output.');
  const saves = new Saves(invocation);
  for (;;) {
    await saves.mark();
    await draw();
    say('Watching for changes.');
    await saves.next();
  }
}
