import { join } from 'node:path';
import type { Document, Renderer, SheetOptions, SubdialError } from 'subdial';
import { type Item } from '../../testing/swift-items';
import { listFlag, optionsFrom, type Invocation } from '../io/arguments';
import { announce, Failures, formatFrom, isFolder } from '../io/files';
import { loadItems } from '../io/items';
import { writeOutput } from '../io/output';

export async function sheetCommand({ files, flags }: Invocation, renderer: Renderer): Promise<number> {
  const failures = new Failures();
  const items: Item[] = [];
  for (const file of files) items.push(...(await loadItems(file, flags)));
  const format = formatFrom(flags);
  const options = optionsFrom<SheetOptions>(flags, {
    devices: listFlag(flags, 'device', 'devices'),
    tints: listFlag(flags, 'tint', 'tints'),
    format,
  });
  const documents = items.map(({ document, swift }) =>
    swift ? { ...document, displayName: `${swift.name}, ${swift.origin}` } : document,
  );
  const drawn = async (): Promise<Document[]> => {
    const sound: Document[] = [];
    for (const document of documents)
      if (await renderer.sheet(document, options).catch(failures.add)) sound.push(document);
    return sound;
  };
  // Swift that would crash is left off the page, and the rest is drawn.
  const page = await renderer.sheet(documents, options).catch(async (error: SubdialError) => {
    if (!error.source) throw error;
    const sound = await drawn();
    return sound.length ? renderer.sheet(sound, options) : undefined;
  });
  if (!page) return failures.status;
  const { data, width, height, diagnostics } = page;
  const output = (flags.output as string | undefined) ?? './';
  const path = isFolder(output) ? join(output, `sheet.${format ?? 'png'}`) : output;
  writeOutput(path, data);
  announce(path, `${width}x${height}`, diagnostics);
  return failures.status;
}
