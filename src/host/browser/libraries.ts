import * as cssColor from '@csstools/css-color-parser';
import * as cssParser from '@csstools/css-parser-algorithms';
import * as cssTokenizer from '@csstools/css-tokenizer';
import * as xml from '@rgrove/parse-xml';
import bidi from 'bidi-js';
import * as culori from 'culori';
import * as fflate from 'fflate';
import * as jsonc from 'jsonc-parser';
import * as harfBuzz from 'subdial:harfbuzz';
import svgpath from 'svgpath';
import type { Libraries } from '../libraries';
import { arriving, readAsset } from './assets';

let started: Promise<void> | undefined;

// eslint-disable-next-line subdial/layers -- it is a library here, fetched only when Swift is first read
export const importSwift = (): Promise<typeof import('../../swift')> => arriving('Swift reader', import('../../swift'));

/** What is needed without waiting has to be here from the start. */
export const libraries: Libraries = {
  bidi: () => bidi,
  cssColor: () => cssColor,
  cssParser: () => cssParser,
  cssTokenizer: () => cssTokenizer,
  culori: () => culori,
  fflate: () => fflate,
  jsonc: () => jsonc,
  svgpath: () => svgpath,
  xml: () => xml,
  // A page cannot stop a PDF that takes too long.
  pdfium: () => Promise.reject(new Error('a PDF is drawn only in Node')),
  async harfBuzz() {
    await (started ??= readAsset('harfbuzz.wasm').then((wasm) => arriving('WebAssembly', harfBuzz.start(wasm))));
    return harfBuzz;
  },
  imageMeta: () => arriving('image reader', import('image-meta')),
  lineBreak: () => arriving('line breaker', import('linebreak')),
  swift: importSwift,
  woff2: () => arriving('WOFF2 reader', import('woff2-encoder/decompress')),
};
