import { join } from 'node:path';
import type { Renderer } from 'subdial';
import { type Invocation, usageError } from '../io/arguments';
import { announce, Failures, formatFrom, isFolder } from '../io/files';
import { Outputs } from '../io/output';
import { inThreads } from '../io/threads';
import { loadTasks, refuseSharedNames, subjectsOf, tasksOf, withOptions } from './pictures';

export async function renderCommand(invocation: Invocation, renderer: Renderer): Promise<number> {
  const { flags, files } = invocation;
  const failures = new Failures();
  const all = tasksOf(await subjectsOf(files, flags, failures), flags, renderer);
  refuseSharedNames(all);
  const output = (flags.output as string | undefined) ?? (files[0] === '-' && all.length === 1 ? '-' : './');
  const toFolder = output !== '-' && (all.length > 1 || isFolder(output));
  if (all.length > 1 && (output === '-' || (formatFrom({ output }) && !isFolder(output))))
    throw usageError(
      `there are ${all.length} pictures, so -o must be a folder, not ${output}.${all[0]!.item ? ' Or pick one with --name and --family.' : ''}`,
    );
  const format = formatFrom(flags);
  const jobs = (await loadTasks(all, flags, failures)).map((task) => withOptions(task, flags, { format }));

  const outputs = new Outputs(failures.add);
  for await (const [{ name, item }, picture] of inThreads('render', jobs, invocation, renderer, failures.add)) {
    const path = toFolder ? join(output, `${name}.${format ?? item.document.preview?.format ?? 'png'}`) : output;
    const { data, width, height, diagnostics } = picture;
    outputs.add({ path, data, onWritten: () => announce(path, `${width}x${height}`, diagnostics) });
  }
  outputs.finish();
  return failures.status;
}
