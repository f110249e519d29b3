import type { Bytes } from '#host';
import type { Shown } from '../compose/scripts';
import type { Subject } from '../compose/subject';
import type { FontLibrary } from '../fonts/library';
import type { Rgba } from '../model/color';
import type { DeviceName } from '../model/devices';
import type { Fault } from '../model/faults';
import type { AnyView } from '../model/primitives';
import type { Scene } from '../model/scene';
import type { Settings, Writing } from '../model/settings';
import type { TextSize } from '../model/text-styles';
import type { Drawing } from '../render/drawing';
import type { Diagnostic } from '../rules/diagnostics';

export interface RenderResult {
  /** The PNG, the SVG's text, or raw RGBA. */
  data: Bytes;
  /** In pixels. */
  width: number;
  height: number;
  diagnostics: Diagnostic[];
  /** The picture depends on the time and `now` was not set, so it may differ on the next run. */
  usesCurrentTime: boolean;
}

export interface LayoutResult extends Scene {
  diagnostics: Diagnostic[];
}

export type Drawn = Drawing & Pick<RenderResult, 'usesCurrentTime'> & { faults: Fault[]; shown: readonly Shown[] };

/** One document, and how to draw it. */
export interface Job {
  subject: Subject;
  settings: Settings;
}

export interface CheckJob extends Job {
  /** Absent, every watch that can show the document. */
  devices: DeviceName[] | undefined;
  /** To try as well as the settings' own. */
  textSizes: TextSize[] | 'larger' | 'all';
  locales: string[];
}

export interface FramesJob extends Job {
  /** Absent, they come from the document's timelines. */
  from: number | undefined;
  to: number | undefined;
  /** In milliseconds. */
  step: number;
  shard: { index: number; count: number } | undefined;
  framesPerSecond: number;
}

export interface SheetJob {
  jobs: Job[];
  /** The rows. Absent, they depend on the document. */
  devices: DeviceName[] | undefined;
  /** The columns. */
  tints: string[];
  writing: Writing;
}

/** What a batch needs of the engine. */
export interface DrawContext {
  readonly fonts: FontLibrary;
  /** Lays a document out, inspects it and tints it. */
  draw(subject: Subject, settings: Settings): Promise<Drawn>;
  /** Lays out a view that is on no watch. */
  drawPlain(view: AnyView, background: Rgba): Promise<Drawn>;
  write(drawn: Drawn, writing: Writing): RenderResult;
}
