// The public types, which are the same in Node and in a browser.
export type { Finding } from './rules/findings';
export type { FontDescription } from './fonts/inspect';
export type { Frame } from './batch/frames';
export type { DeviceName } from './model/devices';
export type { Diagnostic } from './rules/diagnostics';
export type { Complication, Document, Face, Timeline, TimelineEntry, Widget } from './model/documents';
export type { Family } from './model/families';
export type { FullColorImageProvider, ImageProvider, ImageSource } from './model/images';
export type { RenderOptions } from './model/options';
export type { GaugeProvider, TextProvider } from './model/providers';
export type { RendererOptions } from './model/renderer-options';
export type { CheckOptions, FrameOptions, SheetOptions } from './model/batch-options';
export type { Template } from './model/templates';
export type { View } from './model/views';
export type { LayoutResult as Scene, RenderResult } from './engine/jobs';
export type { RenderJob, RenderOutcome } from './engine/render-pool';
export type { DataSource } from './providers/data-source';
export type { Renderer } from './api/renderer';
