import { copyWith } from '../base/copy';
import { has, isRecord } from '../base/names';
import type { CheckJob, DrawContext, Job } from '../engine/jobs';
import { colorOf } from '../model/color';
import { type DeviceName, DEVICES } from '../model/devices';
import { familyOf } from '../model/documents';
import type { Fault } from '../model/faults';
import type { Settings } from '../model/settings';
import { TEXT_SIZES } from '../model/text-styles';
import { Schedule } from '../providers/timeline';
import { SECOND } from '../providers/zones';
import { type Finding, Findings, type Trial } from '../rules/findings';
import { aspectsOf, chosenDevices } from './aspects';

/** What is lost under a tint does not depend on its colour, so one stands for all. */
const TRIAL_TINT = colorOf('orange');

function hasRunningText(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(hasRunningText);
  if (!isRecord(value)) return false;
  const runs =
    value.type === 'relativeDate' ||
    typeof (value.content ?? value.show) === 'function' ||
    (value.view === 'Text' && (/relative|offset|timer/.test(String(value.style)) || has(value, 'timerInterval'))) ||
    (value.view === 'ProgressView' && has(value, 'start'));
  if (runs) return true;
  for (const key in value) if (typeof value[key] === 'object' && hasRunningText(value[key])) return true;
  return false;
}

interface Time {
  now: number;
  /** It is the last second of the entry that was tried just before. */
  isLast?: boolean;
}

/** The start of each entry, and its last second too if it has running text, which may be longest then. */
function timesToTry({ entries, end }: Schedule<unknown>): Time[] {
  return entries.flatMap(({ time, content }, index) => {
    const last = (entries[index + 1]?.time ?? end) - SECOND;
    return last > time && last < Infinity && hasRunningText(content)
      ? [{ now: time }, { now: last, isLast: true }]
      : { now: time };
  });
}

/** The wearer's settings to try on one watch. Each has only those that vary. */
function wearersOf(device: DeviceName, { textSizes, locales, settings }: CheckJob): Omit<Trial, 'device' | 'mode'>[] {
  const from = textSizes === 'larger' ? TEXT_SIZES.indexOf(DEVICES[device].textSize) + 1 : 0;
  const sizes = Array.isArray(textSizes) ? textSizes : TEXT_SIZES.slice(from);
  const varying = <const Value>(values: Value[]): (Value | undefined)[] =>
    new Set(values).size > 1 ? [...new Set(values)] : [undefined];
  return varying([settings.textSize, ...sizes]).flatMap((textSize) =>
    varying([settings.locale, ...locales]).flatMap((locale) =>
      varying([false, settings.boldText]).map((boldText) => ({ textSize, locale, boldText })),
    ),
  );
}

const isCut = ({ problem }: Fault): boolean => problem.kind === 'textCut';

/** An inline widget stands for both flat utilitarian families, and a wearer can put it in either's slot. */
async function cutsInSmallSlot({ subject }: Job, settings: Settings, context: DrawContext): Promise<Fault[]> {
  const { document } = subject;
  if (has(document, 'face') || settings.face) return [];
  const family = has(document, 'families') ? settings.family : (settings.family ?? familyOf(document));
  if (family !== 'accessoryInline') return [];
  const { faults } = await context.draw(subject, copyWith(settings, { face: 'utility', slot: 'topLeft' }));
  return faults.flatMap(({ path, problem }) =>
    problem.kind === 'textCut' ? { path, problem: { ...problem, kind: 'textCutInSmallSlot' } } : [],
  );
}

/** Tries every watch, both rendering modes and every timeline entry. */
export async function checkJob(job: CheckJob, context: DrawContext): Promise<Finding[]> {
  const { subject, settings, devices } = job;
  const tints = { fullColor: undefined, tinted: settings.tint ?? TRIAL_TINT };
  const findings = new Findings();
  for (const aspect of aspectsOf(subject.document, settings)) {
    const base = copyWith(settings, aspect);
    const scheduled = base.sample ? [] : subject.schedules(base).flatMap(timesToTry);
    const asked: Time[] = scheduled.length && !base.given.now ? [] : [{ now: base.now }];
    const times = [...new Map([...scheduled, ...asked].map((time) => [time.now, time])).values()];
    for (const device of chosenDevices(subject.document, base, devices)) {
      for (const wearer of wearersOf(device, job)) {
        const { locale = base.locale, boldText = base.boldText, textSize = base.textSize } = wearer;
        for (const mode of ['fullColor', 'tinted'] as const) {
          let standsStill = false;
          for (const { now, isLast } of times) {
            if (isLast && standsStill) continue;
            const trial = copyWith(base, { device, tint: tints[mode], now, locale, boldText, textSize });
            const { faults, shown } = await context.draw(subject, trial);
            // What a script shows is known only now.
            standsStill = !has(subject.document, 'face') && shown.length > 0 && !hasRunningText(shown[0]!.plain?.());
            if (mode === 'fullColor' && !faults.some(isCut))
              faults.push(...(await cutsInSmallSlot(job, trial, context)));
            findings.add(faults, { device, mode, ...wearer });
          }
        }
      }
    }
  }
  return findings.list();
}
