import svgpath from 'svgpath';
import type { Libraries } from '../libraries';
import { importLazily, lazily } from './modules';
import { startPdfium } from './pdfium';

export const libraries: Libraries = {
  bidi: lazily('bidi-js'),
  cssColor: lazily('@csstools/css-color-parser'),
  cssParser: lazily('@csstools/css-parser-algorithms'),
  cssTokenizer: lazily('@csstools/css-tokenizer'),
  culori: lazily('culori'),
  fflate: lazily('fflate'),
  jsonc: lazily('jsonc-parser'),
  svgpath: () => svgpath,
  xml: lazily('@rgrove/parse-xml'),
  pdfium: startPdfium,
  harfBuzz: importLazily('harfbuzzjs'),
  imageMeta: importLazily('image-meta'),
  lineBreak: importLazily('linebreak'),
  swift: importLazily('subdial/swift'),
  woff2: importLazily('woff2-encoder/decompress'),
};
