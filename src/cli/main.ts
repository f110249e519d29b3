#!/usr/bin/env node
import { inspect } from 'node:util';
import { createRenderer, SubdialError } from 'subdial';
import { version } from '../../package.json';
import { checkCommand } from './commands/check';
import { convertCommand } from './commands/convert';
import { fontsCommand } from './commands/fonts';
import { HELP } from './commands/help';
import { renderCommand } from './commands/render';
import { sheetCommand } from './commands/sheet';
import { snapshotCommand } from './commands/snapshot';
import { timelineCommand } from './commands/timeline';
import { checkFiles, readArguments, rendererOptionsFrom } from './io/arguments';
import { withConfig } from './io/config';
import { print, say, wipeProgress } from './io/print';
import { watch } from './io/watch';

const DRAWING_COMMANDS = {
  render: renderCommand,
  sheet: sheetCommand,
  check: checkCommand,
  snapshot: snapshotCommand,
  timeline: timelineCommand,
};

/** Bad input gets one plain message. Anything else is our fault, and keeps its stack trace. */
function explain(error: unknown): number {
  if (error instanceof SubdialError) say(`subdial: ${error.message}`);
  else say(...inspect(error).split('\n'));
  return error instanceof SubdialError ? 2 : 70;
}

async function main(args: string[]): Promise<number> {
  if (args.length === 0) {
    say(...HELP);
    return 2;
  }
  if (args[0] === 'help' || args.some((arg) => ['-h', '--help', '--version'].includes(arg))) {
    print(...(args.includes('--version') ? [version] : HELP));
    return 0;
  }
  const invocation = await withConfig(readArguments(args));
  checkFiles(invocation);
  const { command, flags } = invocation;
  if (command === 'convert') return convertCommand(invocation);
  if (command === 'fonts') return fontsCommand(invocation);
  const renderer = await createRenderer(rendererOptionsFrom(flags));
  if (command === 'preview') return (await import('./commands/preview')).previewCommand(invocation, renderer);
  const run = (): Promise<number> => DRAWING_COMMANDS[command](invocation, renderer);
  return flags.watch ? watch(invocation, () => run().catch(explain)) : run();
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader that has seen enough, as `head` has, is no error.
  if (error.code === 'EPIPE') return;
  say(`subdial: cannot write to standard output (${error.message}). Give another -o.`);
  process.exit(2);
});
process.exitCode = await main(process.argv.slice(2)).catch(explain);
wipeProgress();
