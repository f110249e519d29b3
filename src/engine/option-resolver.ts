import type { DateInput } from '../base/dates';
import { SubdialError } from '../base/errors';
import { has } from '../base/names';
import { accept, type NamedColors } from '../base/repair';
import type { Schema } from '../base/schema';
import { scriptsIn, Subject } from '../compose/subject';
import { App } from '../formats/app/app';
import { checkOptions, frameOptions, type PagingOptions, sheetOptions, stepLength } from '../model/batch-options';
import { BLACK, colorOf, tintOf } from '../model/color';
import type { Document, Face } from '../model/documents';
import { isForUltra } from '../model/faces';
import { renderOptions, type RenderOptions } from '../model/options';
import { COLORS_TO_COME, parseWith } from '../model/parse';
import type { Conditions, Scripted } from '../model/scripts';
import type { Settings, Writing } from '../model/settings';
import { documentFrom, isDataSource, type Paging } from '../providers/data-source';
import { Formatters } from '../providers/formatters';
import { Zone } from '../providers/zones';
import type { CheckJob, FramesJob, Job, SheetJob } from './jobs';

// Everything that a caller gives is checked here, and every default is filled here. Nothing further in sees an option.

/** Xcode's `PreviewFaceColor`s. It does not publish their values, so they are the system's colours of those names. */
const PREVIEW_TINTS = ['multicolor', 'blue', 'green', 'orange', 'pink', 'purple', 'red', 'yellow'];

function writingOf({ format = 'png', scale = 2 }: RenderOptions): Writing {
  return { format, scale };
}

const languagesOf = (scripts: Scripted[]): string[] => [...new Set(scripts.flatMap((each) => each.languages()))];

function succeeds(work: () => unknown): boolean {
  try {
    work();
    return true;
  } catch {
    return false;
  }
}

export function pagingFor(options: PagingOptions, formatters: Formatters, colors: NamedColors | undefined): Paging {
  const zone = new Zone(options.timeZone ?? 'UTC', formatters);
  const [now = Date.now(), from, to] = [options.now, options.from, options.to].map((date) =>
    date === undefined ? undefined : zone.read(date),
  );
  return { now, from, to, limit: options.limit ?? 100, zone, colors };
}

export class OptionResolver {
  constructor(
    private readonly formatters: Formatters,
    private readonly app: App,
    private readonly measure: Conditions['measure'],
  ) {}

  async picture(input: unknown, given: unknown): Promise<Job> {
    return this.open(input, this.accept(renderOptions, given));
  }

  async check(input: unknown, given: unknown): Promise<CheckJob> {
    const asked = this.accept(checkOptions, given);
    const { device, devices = device && [device], textSizes = [] } = asked;
    const job = await this.open(input, asked);
    const scripts = scriptsIn(job.subject.document);
    const languages = (): string[] => (scripts.length ? languagesOf(scripts) : this.app.languages());
    const locales = [asked.locales ?? []].flat().flatMap((each) => (each === 'project' ? languages() : each));
    return { devices, textSizes, locales, ...job };
  }

  async sheet(inputs: unknown, given: unknown): Promise<SheetJob> {
    const list: unknown[] = Array.isArray(inputs) ? inputs : [inputs];
    if (list.length === 0)
      throw new SubdialError('invalid-value', '', 'a sheet needs at least one document, but got an empty list.');
    const asked = this.accept(sheetOptions, given);
    const { device, devices = device && [device], tint, tints = tint ? [tint] : PREVIEW_TINTS } = asked;
    const jobs = await Promise.all(list.map((input) => this.open(input, asked)));
    return { jobs, devices, tints, writing: writingOf(asked) };
  }

  async frames(input: unknown, given: unknown): Promise<FramesJob> {
    const asked = this.accept(frameOptions, given);
    const { from, to, step = '5m', shard, framesPerSecond = 10 } = asked;
    const job = await this.open(input, asked, from);
    const read = (date: DateInput | undefined): number | undefined =>
      date === undefined ? undefined : job.subject.zone.read(date);
    return { from: read(from), to: read(to), step: stepLength(step), shard, framesPerSecond, ...job };
  }

  languages(input: unknown): string[] {
    const scripts = isDataSource(input) ? [] : scriptsIn(this.parse(input));
    return scripts.length ? languagesOf(scripts) : this.app.translatedInto();
  }

  /** The settings for a picture that is of no document. */
  plain(given: unknown = {}): Settings {
    const options = this.accept(renderOptions, given);
    return settle(options, undefined, this.zoneOf(options));
  }

  /** Reads something with the app's colours. One that is refused may have been added since the folder was searched. */
  private withColors<Result>(read: (colors: NamedColors | undefined) => Result): Result {
    try {
      return read(this.app.colors());
    } catch (error) {
      if (!succeeds(() => read(COLORS_TO_COME)) || !this.app.searchAgain()) throw error;
      return read(this.app.colors());
    }
  }

  private parse(input: unknown): Document {
    return this.withColors((colors) => parseWith(colors, input));
  }

  private accept<Options>(schema: Schema<Options>, given: unknown): Options {
    return this.withColors((colors) => accept(schema, given ?? {}, 'options', colors));
  }

  private zoneOf({ timeZone = 'UTC' }: RenderOptions): Zone {
    return new Zone(timeZone, this.formatters);
  }

  /** `start` is when its scripts are first run, if that is not now. */
  private async open(input: unknown, asked: RenderOptions, start?: DateInput): Promise<Job> {
    const document = isDataSource(input)
      ? await documentFrom(input, pagingFor(asked, this.formatters, this.app.colors()), asked.sample ?? false)
      : this.parse(input);
    const options: Record<string, unknown> = { ...document.preview };
    for (const [name, value] of Object.entries(asked)) if (value !== undefined) options[name] = value;
    // A watch that was saved for another face may not have the one that is asked for.
    if (isForUltra(asked.face) && !asked.device) delete options.device;
    const zone = this.zoneOf(options);
    const settings = settle(options, has(document, 'face') ? document : undefined, zone);
    const now = start === undefined ? settings.now : zone.read(start);
    return {
      subject: new Subject(document, zone, { now, hourCycle: settings.hourCycle, measure: this.measure }),
      settings,
    };
  }
}

function settle(options: RenderOptions, face: Face | undefined, zone: Zone): Settings {
  const { now, sample, corner, background } = options;
  const tint = tintOf(options.tint ?? face?.color ?? 'multicolor');
  return {
    device: options.device ?? (isForUltra(face?.face ?? options.face) ? '49mm' : '45mm'),
    family: options.family,
    sample: sample ?? false,
    face: options.face,
    slot: options.slot,
    corner: corner ?? 'topLeft',
    tint,
    background: background === undefined ? BLACK : colorOf(background),
    typeface: options.typeface ?? 'system',
    textSize: options.textSize ?? 'default',
    boldText: options.boldText ?? false,
    alwaysOn: options.alwaysOn ?? false,
    locked: options.locked ?? false,
    now: now === undefined ? Date.now() : zone.read(now),
    timeZone: zone.name,
    locale: options.locale ?? 'en-US',
    hourCycle: options.hourCycle,
    given: {
      now: now !== undefined,
      sample: sample !== undefined,
      corner: corner !== undefined,
      tint: (options.tint ?? face?.color) !== undefined,
    },
    ...writingOf(options),
  };
}
