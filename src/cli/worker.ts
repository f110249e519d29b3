import { serve } from '#host';
import { createRenderer } from 'subdial';
import { answerOffers } from '../engine/pool/offers';
import { isSwift, type Item } from '../testing/swift-items';
import { type Invocation, rendererOptionsFrom } from './io/arguments';
import { loadEveryItem } from './io/items';
import { type JobOrder, perform } from './io/jobs';

// A worker of a command. It reads the app for itself, and says nothing: the command does a failed job again.

async function setUp({ files, flags }: Invocation): Promise<(order: JobOrder) => Promise<unknown>> {
  const renderer = await createRenderer(rendererOptionsFrom(flags));
  const read = new Map<string, Item[]>();
  const itemsIn = async (file: string): Promise<Item[]> => {
    if (!read.has(file)) read.set(file, await loadEveryItem(file, flags).catch(() => []));
    return read.get(file)!;
  };
  // An app is slow to read, and until a job is begun the command's own thread can take it back.
  for (const file of files.filter(isSwift)) await itemsIn(file);
  return async ({ kind, file, stem, options }) => {
    const item = (await itemsIn(file)).find((each) => each.stem === stem);
    return item && perform(kind, { item, options }, renderer);
  };
}

serve((invocation: Invocation) => answerOffers(setUp(invocation)));
