import { copyWith, isSame } from '../base/copy';
import { has } from '../base/names';
import { deviceHas } from '../compose/slots';
import type { Job, DrawContext } from '../engine/jobs';
import { colorOf } from '../model/color';
import {
  type Complication,
  type Content,
  type Document,
  type Face,
  slotContents,
  type SlotContent,
  type Timeline,
} from '../model/documents';
import type { Family } from '../model/families';
import { isScripted, type Scripted } from '../model/scripts';
import type { View } from '../model/views';

/** Any tint will do, since only the rendering mode can be seen by what is drawn. */
const ANY_TINT = colorOf('orange');

/** Where the views differ under a tint, both are kept. */
function merged(fullColor: Content, tinted: Content): Content {
  const other = tinted as Record<string, unknown>;
  const both = ([field, value]: [string, unknown]): [string, unknown] => [
    field,
    has(value, 'view') && has(other[field], 'view') && !isSame(value, other[field])
      ? { view: 'RenderingMode', fullColor: value as View, tinted: other[field] }
      : value,
  ];
  return Object.fromEntries(Object.entries(fullColor).map(both)) as Content;
}

async function feedOf(
  script: Scripted,
  family: Family,
  { subject, settings }: Job,
  context: DrawContext,
): Promise<Content | Timeline | undefined> {
  const alone = subject.of({ families: { [family]: script } });
  const { run, schedule } = alone.loadedAt(script, settings, settings.now);
  const entries: Timeline['entries'] = [];
  for (const { time } of schedule?.entries ?? []) {
    const drawnIn = async (tint: Job['settings']['tint']): Promise<Content> =>
      (
        await context.draw(
          alone,
          copyWith(settings, { family, now: time, tint, face: undefined, slot: undefined, locked: false }),
        )
      ).shown[0]!.plain!();
    entries.push({
      date: new Date(time).toISOString(),
      content: merged(await drawnIn(undefined), await drawnIn(ANY_TINT)),
    });
  }
  const { privacy } = run;
  return entries.length > 1 || (entries.length === 1 && privacy === 'hideOnLockScreen')
    ? { entries, ...(privacy && { privacy }) }
    : entries[0]?.content;
}

async function plainContent(content: SlotContent, job: Job, context: DrawContext): Promise<SlotContent> {
  if (!has(content, 'families')) return content;
  const families: Complication['families'] = {};
  for (const [family, feed] of Object.entries(content.families) as [Family, Content | Scripted][]) {
    const isWanted = deviceHas(job.settings.device, family) && (job.settings.family ?? family) === family;
    const plain = !isScripted(feed) ? feed : isWanted ? await feedOf(feed, family, job, context) : undefined;
    if (plain) families[family] = plain;
  }
  return { ...content, families };
}

/** A document with what its scripts show on one watch written out in their place. */
export async function convertJob(job: Job, context: DrawContext): Promise<Document> {
  const { document } = job.subject;
  if (!has(document, 'face')) return plainContent(document, job, context);
  const slots: Record<string, SlotContent> = {};
  for (const [name, content] of slotContents(document)) slots[name] = await plainContent(content, job, context);
  return { ...document, slots } as Face;
}
