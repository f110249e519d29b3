import { type Renderer, SubdialError } from 'subdial';
import { type Project, servePreview } from '../../preview/server';
import type { Item } from '../../testing/swift-items';
import { type Flags, type Invocation, listFlag, optionsFrom, usageError } from '../io/arguments';
import { counted } from '../io/files';
import { loadItems } from '../io/items';
import { Places } from '../io/places';
import { print } from '../io/print';
import { Saves } from '../io/saves';

function portFrom({ port }: Flags): number | undefined {
  if (port === undefined) return undefined;
  if (/^\d{1,5}$/.test(String(port)) && Number(port) < 65_536) return Number(port);
  throw usageError(`--port takes a number up to 65535, or 0 for any that is free, but got ${String(port)}.`);
}

export async function previewCommand(invocation: Invocation, renderer: Renderer): Promise<never> {
  const { files, flags } = invocation;
  if (files.includes('-')) throw usageError('preview needs files, not standard input.');
  const port = portFrom(flags);
  const lastRead = new Map<string, Item[]>();
  const read = async (): Promise<Project> => {
    const errors: SubdialError[] = [];
    for (const file of files) {
      try {
        lastRead.set(file, await loadItems(file, flags));
      } catch (error) {
        if (!(error instanceof SubdialError)) throw error;
        errors.push(error);
      }
    }
    const places = new Places();
    return { items: [...lastRead.values()].flat(), errors, placeOf: (file, path) => places.ofField(file, path) };
  };

  const saves = new Saves(invocation);
  await saves.mark();
  const project = await read();
  // A slip in a file can be mended while the page is open, but not one on the command line.
  const hopeless = project.errors.find(({ source, path }) => !source && !path);
  if (hopeless) throw hopeless;
  const preview = await servePreview(project, port, {
    renderer,
    options: optionsFrom(flags, { tint: listFlag(flags, 'tint', 'tints')?.[0] }),
    devices: listFlag(flags, 'device', 'devices'),
  });
  print(`${counted(project.items.length, 'complication')} at ${preview.url}`);
  for (;;) {
    await saves.next();
    await saves.mark();
    preview.show(await read());
  }
}
