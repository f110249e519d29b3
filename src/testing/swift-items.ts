import { statSync } from 'node:fs';
import type { Document, Family } from 'subdial';
import type { SwiftItem } from 'subdial/swift';

// How the command line and the matcher both name and draw what an app holds.

/** One thing that a path holds. A JSON file is one, and an app's folder is many. */
export interface Item {
  /** The path as it was given. */
  file: string;
  /** For the files that are written of it. */
  stem: string;
  document: Document;
  swift?: SwiftItem;
}

const APPLES_BUNDLES = /\.(ckcomplication|complicationset|imageset|symbolset)[\\/]?$/i;

export function isSwift(path: string): boolean {
  return (
    /\.swift$/i.test(path) ||
    (statSync(path, { throwIfNoEntry: false })?.isDirectory() === true && !APPLES_BUNDLES.test(path))
  );
}

const slugOf = (name: string): string =>
  name
    .replace(/[^\p{L}\p{N}_]+/gu, '-')
    .replace(/^-|-$/g, '')
    .slice(0, 80);

/** Each is named for what it is, and numbered if another is too. */
export function withStems(found: SwiftItem[], file: string): Item[] {
  const counts = new Map<string, number>();
  return found.map((swift) => {
    const stem = [slugOf(swift.name), swift.origin].filter(Boolean).join('-');
    const count = (counts.get(stem.toLowerCase()) ?? 0) + 1;
    counts.set(stem.toLowerCase(), count);
    return { file, stem: count > 1 ? `${stem}-${count}` : stem, document: swift.document, swift };
  });
}

/** The families to draw an item in, each for a picture of its own. A preview is drawn as Xcode draws it, in its first. */
export function familiesToDraw(
  { swift }: Item,
  { family, face }: { family?: unknown; face?: unknown },
): (Family | undefined)[] {
  if (!swift || family !== undefined || face !== undefined) return [undefined];
  return swift.origin === 'preview' || swift.error ? swift.families.slice(0, 1) : swift.families;
}
