import { has } from '../base/names';
import type { DrawContext, Drawn, Job, RenderResult, SheetJob } from '../engine/jobs';
import { roundedRect } from '../geometry/contours';
import { tintOf } from '../model/color';
import { familyOf, type Document } from '../model/documents';
import type { AnyView } from '../model/primitives';
import type { Settings } from '../model/settings';
import { Findings, type Finding } from '../rules/findings';
import { aspectsOf, chosenDevices } from './aspects';
import { caption, drawPage, PAGE_COLORS, row, sized } from './page';

const WIDTHS = { leastColumn: 50, label: 104, findings: 260 };
const MOST_FINDINGS_A_ROW = 5;

export interface SheetResult extends RenderResult {
  diagnostics: Finding[];
}

function titleOf(document: Document): string {
  if (has(document, 'face')) return document.face;
  if (has(document, 'families')) return document.displayName ?? document.identifier ?? 'Complication';
  return has(document, 'template') ? document.template : familyOf(document);
}

/** A complication has a row for each family, on one watch unless more are asked for. Anything else has one for each watch. */
function rowsOf(
  { subject: { document }, settings }: Job,
  devices: SheetJob['devices'],
): { label: string; settings: Settings }[] {
  const wanted = devices ?? (has(document, 'families') ? [settings.device] : undefined);
  return aspectsOf(document, settings).flatMap((aspect) =>
    chosenDevices(document, { ...settings, ...aspect }, wanted).map((device) => ({
      label: [aspect.family, aspect.sample && 'sample', device].filter(Boolean).join('\n'),
      settings: { ...settings, ...aspect, device },
    })),
  );
}

function cell({ scene: { width, height, items, texts }, faults, background }: Drawn): AnyView {
  const geometry = roundedRect({ x: 0, y: 0, width, height }, 0);
  const picture: AnyView = {
    view: 'Embedded',
    width,
    height,
    texts,
    items: [{ type: 'shape', geometry, paint: background, layer: 'fixed' }, ...items],
  };
  const flagged = {
    view: 'RoundedRectangle' as const,
    cornerRadius: 3,
    stroke: 'orange',
    modifiers: [{ padding: -2.5 }],
  };
  return faults.length ? { view: 'ZStack', children: [{ ...picture, modifiers: [{ overlay: flagged }] }] } : picture;
}

function findingsColumn(findings: Finding[]): AnyView[] {
  if (findings.length === 0) return [];
  const lines = findings
    .slice(0, MOST_FINDINGS_A_ROW)
    .map(({ code, path, message }) => `${code}${path && ` at ${path}`}: ${message}`);
  if (findings.length > lines.length) lines.push(`And ${findings.length - lines.length} more.`);
  return [
    sized(
      {
        view: 'VStack',
        alignment: 'leading',
        spacing: 3,
        children: lines.map((line) => caption(line, 9, PAGE_COLORS.finding)),
      },
      WIDTHS.findings,
      'leading',
    ),
  ];
}

export async function drawSheet(
  { jobs, devices, tints, writing }: SheetJob,
  context: DrawContext,
): Promise<SheetResult> {
  const all = new Findings();
  const cells: Drawn[] = [];
  const blocks: AnyView[] = [];
  for (const job of jobs) {
    const rows: { label: string; drawn: Drawn[]; findings: Findings }[] = [];
    for (const { label, settings } of rowsOf(job, devices)) {
      const each = { label, drawn: [] as Drawn[], findings: new Findings() };
      for (const tint of tints) {
        const drawn = await context.draw(job.subject, { ...settings, tint: tintOf(tint) });
        for (const findings of [all, each.findings])
          findings.add(drawn.faults, {
            device: settings.device,
            mode: tint === 'multicolor' ? 'fullColor' : 'tinted',
          });
        each.drawn.push(drawn);
        cells.push(drawn);
      }
      rows.push(each);
    }
    const column = Math.max(WIDTHS.leastColumn, ...rows.map(({ drawn }) => Math.ceil(drawn[0]!.scene.width)));
    const line = (label: string, columns: AnyView[], beside: AnyView[] = []): AnyView =>
      row([
        sized(caption(label, 10, PAGE_COLORS.label), WIDTHS.label, 'leading'),
        ...columns.map((view) => sized(view, column, 'center')),
        ...beside,
      ]);
    blocks.push(
      caption(titleOf(job.subject.document), 15, PAGE_COLORS.heading, 600),
      line(
        '',
        tints.map((tint) => caption(tint, 10, PAGE_COLORS.label)),
      ),
      ...rows.map(({ label, drawn, findings }) => line(label, drawn.map(cell), findingsColumn(findings.list()))),
    );
  }
  const page = await drawPage(blocks, context, cells);
  const result = context.write(
    { ...page, usesCurrentTime: cells.some(({ usesCurrentTime }) => usesCurrentTime) },
    writing,
  );
  return { ...result, diagnostics: all.list() };
}
