import { createRequire } from 'node:module';
import { type Document, type Family, load, type RenderOptions, SubdialError } from 'subdial';
import type * as Swift from 'subdial/swift';
import type { SwiftItem, SwiftOptions } from 'subdial/swift';
import { familiesToDraw, isSwift, withStems } from './swift-items';

/** A document, a path that `load` takes, or what `loadSwift` gives. */
export type Received = Document | string | SwiftItem | SwiftItem[];

interface Subject {
  document: Document;
  family: Family | undefined;
  /** What tells its reference from the others of one assertion. */
  suffix: string;
}

/** Loaded only when Swift is read, and not by `import()`, which Jest lacks. */
const swift = (): typeof Swift => createRequire(import.meta.url)('subdial/swift');

const isItem = (value: unknown): value is SwiftItem =>
  typeof value === 'object' && value !== null && 'origin' in value && 'document' in value;

/** The pictures of one assertion: for an app, those that `subdial render` would draw. */
export async function subjectsOf(
  given: Received,
  forSwift: SwiftOptions,
  { family, face }: RenderOptions,
  isRecorded: (suffix: string) => boolean,
): Promise<Subject[]> {
  if (typeof given === 'string' && !isSwift(given)) return [{ document: await load(given), family, suffix: '' }];
  const received = typeof given === 'string' ? await swift().loadSwift(given, forSwift) : given;
  const all = [received].flat();
  if (all.length === 0 || !all.every(isItem)) return [{ document: received as Document, family, suffix: '' }];
  const items = withStems(all, '').filter(({ swift }) => !family || swift!.families.includes(family));
  if (items.length === 0)
    throw new SubdialError(
      'wrong-family',
      'options.family',
      `none of these complications is ${family}. Leave the option out.`,
    );
  const subjectsIn = (options: RenderOptions): Subject[] =>
    items.flatMap((item) =>
      familiesToDraw(item, options).map((each) => ({
        document: item.document,
        family: each ?? family,
        suffix: `.${item.stem}${each ? `-${each}` : ''}`,
      })),
    );
  // An assertion that was recorded in every family, and is now given one, keeps its references.
  const narrowed = subjectsIn({ face }).filter((subject) => subject.family === family);
  return narrowed.some(({ suffix }) => isRecorded(suffix)) ? narrowed : subjectsIn({ family, face });
}
