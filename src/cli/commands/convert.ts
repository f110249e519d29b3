import { existsSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { createRenderer, type Document, type RenderOptions } from 'subdial';
import { isSwift } from '../../testing/swift-items';
import { type Invocation, optionsFrom, rendererOptionsFrom, single, usageError } from '../io/arguments';
import { Failures, stemOf } from '../io/files';
import { loadItems } from '../io/items';
import { refuseIfInput, writeOutput } from '../io/output';
import { printJson, say } from '../io/print';

const EXTENSIONS: Record<string, string> = {
  'image/png': 'png',
  'image/jpeg': 'jpg',
  'image/webp': 'webp',
  'image/svg+xml': 'svg',
  'application/pdf': 'pdf',
};

interface Embedded {
  src: string;
  scale?: number;
  name?: string;
}

function isEmbedded(value: unknown): value is Embedded {
  return (
    typeof value === 'object' &&
    value !== null &&
    'src' in value &&
    typeof value.src === 'string' &&
    /^data:[^,]*;base64,/.test(value.src)
  );
}

/** Moves a document's images out to files. Each is named for its place in the document, never by the archive. */
function withImageFiles(value: unknown, place: string[], files: Map<string, string>): unknown {
  if (Array.isArray(value)) return value.map((each, index) => withImageFiles(each, [...place, String(index)], files));
  if (typeof value !== 'object' || value === null) return value;
  if (!isEmbedded(value))
    return Object.fromEntries(
      Object.entries(value).map(([key, each]) => [key, withImageFiles(each, [...place, key], files)]),
    );
  const { src, ...rest } = value;
  delete rest.name;
  const stem = place
    .filter((key) => !['slots', 'families', 'fullColor', 'catalog'].includes(key))
    .join('-')
    .replace(/[^\w-]/g, '')
    .slice(-100);
  const suffix = `@${rest.scale ?? 2}x.${EXTENSIONS[src.slice(5, src.indexOf(';'))] ?? 'png'}`;
  if (!files.has(src)) files.set(src, `images/${files.size + 1}-${stem}${suffix}`);
  const file = files.get(src)!;
  const bare =
    Object.keys(rest).every((key) => key === 'scale') &&
    /@[123]x/.test(suffix) &&
    file.endsWith(suffix) &&
    !place.includes('catalog');
  return bare ? file : { src: file, ...rest };
}

/** `images` is shared by the documents of one folder, so that no two images take one name. */
function writeDocument(document: Document, folder: string, stem: string, images: Map<string, string>): void {
  const path = join(folder, `${stem}.json`);
  const known = images.size;
  const json = `${JSON.stringify(withImageFiles(document, [], images), null, 2)}\n`;
  // The document is meant to be edited, so one that differs may hold the user's work.
  if (existsSync(path) && readFileSync(path, 'utf8') !== json)
    throw usageError(`converting would replace ${path}, which is different. Delete it, or give another -o.`);
  for (const name of [...images.values(), basename(path)]) refuseIfInput(join(folder, name));
  for (const [uri, name] of [...images].slice(known))
    writeOutput(join(folder, name), Buffer.from(uri.slice(uri.indexOf(',') + 1), 'base64'));
  // Last, so that a document never names an image that is not there.
  writeOutput(path, json);
  say(`${path} (${images.size - known} images)`);
}

export async function convertCommand({ files: [file = ''], flags }: Invocation): Promise<number> {
  const items = await loadItems(file, flags);
  const folder =
    (flags.output as string | undefined) ?? (isSwift(file) ? `${stemOf(resolve(file))}-json` : stemOf(file));
  if (folder === '-' && items.length > 1)
    throw usageError(`there are ${items.length} documents, so -o must be a folder. Or pick one with --name.`);
  const renderer = isSwift(file) ? await createRenderer(rendererOptionsFrom(flags)) : undefined;
  const options = optionsFrom<RenderOptions>(flags, { device: single(flags, 'device') });
  const images = new Map<string, string>();
  const failures = new Failures();
  for (const item of items) {
    const document = renderer ? await renderer.convert(item.document, options).catch(failures.add) : item.document;
    if (document && folder === '-') printJson(document);
    else if (document) writeDocument(document, folder, item.stem, images);
  }
  return failures.status;
}
