import type * as HarfBuzz from 'harfbuzzjs';
import type { Bitmap } from '../base/bitmap';

// All that the library asks of the platform. The rest imports it as `#host`, which package.json points at one of them.

export interface FileState {
  kind: 'file' | 'folder' | 'other';
  size: number;
  /** Changes whenever the file is saved. */
  version: string;
}

/** The user's files. A call that fails throws the platform's own error. */
export interface Files {
  /** An absolute path, starting from the working folder. */
  resolve(...parts: string[]): string;
  /** Whether a path is in a folder once links are followed, as far as either exists. */
  isInside(path: string, folder: string): boolean;
  stat(path: string): FileState;
  read(file: string): Uint8Array;
  /** The names in a folder, sorted. */
  list(folder: string): string[];
  /** What a folder holds, sorted. A link is not a folder, wherever it leads. */
  entries(folder: string): { name: string; isFolder: boolean }[];
  /** Where the system keeps its fonts. */
  fontFolders: readonly string[];
}

/** Another thread, which runs one of the package's workers. Once it has died, for whatever reason, every question is rejected. */
export interface Thread<Question, Reply> {
  readonly alive: boolean;
  ask(question: Question, keepsProcessAlive: boolean): Promise<Reply>;
  stop(): void;
}

/** A COLR glyph to paint, and the way from its font's units to the bitmap's pixels. */
export interface GlyphPainting {
  harfBuzz: typeof HarfBuzz;
  font: HarfBuzz.Font;
  glyph: number;
  width: number;
  height: number;
  transform: readonly [number, number, number, number, number, number];
}

/** `Bytes` is the kind of byte array that the platform's users expect. */
export interface Host<Bytes extends Uint8Array> {
  files: Files;
  /** A file that the package ships. */
  asset(name: string): Promise<Uint8Array>;

  /** The same memory, not a copy of it. */
  bytes(data: Uint8Array): Bytes;
  /** With `runsOnly` it looks only for runs of one byte. */
  deflate(data: Uint8Array, runsOnly: boolean): Uint8Array;
  /** The same, on another thread where there is one. */
  deflateLater(data: Uint8Array): Promise<Uint8Array>;
  inflate(data: Uint8Array, mostBytes: number): Uint8Array;
  /** A stream with no zlib wrapper. */
  inflateRaw(data: Uint8Array, mostBytes: number): Uint8Array;
  crc32(data: Uint8Array): number;
  /** SHA-1, in hexadecimal. */
  hash(data: Uint8Array | string): string;

  /** A whole PNG, JPEG, WebP or SVG file. */
  decodeImage(file: Uint8Array): Promise<Bitmap>;
  paintGlyph(painting: GlyphPainting): Bitmap;

  cores(): number;
  /** `entry` is a file that the build writes. */
  startThread<Question, Reply>(entry: string, setup: unknown): Thread<Question, Reply>;
  /** Runs some work, and stops it with an error if it takes too long. Whatever it was changing is then unsound. */
  within<Result>(milliseconds: number, work: () => Result): Result;
  /** Lets the event loop turn, which awaiting a resolved promise does not. */
  nextTurn(): Promise<undefined>;
  /** Calls back once, unless it is cancelled first with the function returned. It keeps no process alive. */
  later(milliseconds: number, callback: () => void): () => void;
}
