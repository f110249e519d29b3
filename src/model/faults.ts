import type { Source } from '../base/errors';
import type { Size } from './scene';

/** What each stage may find wrong, as the figures that it has. `rules/wording.ts` gives each its code and its words. */
export interface FaultFigures {
  textCut: Cut & { cause: 'lines' | 'provider' | 'style' | 'view' | 'shrunkView' | 'label' };
  textBarelyFits: { text: string; spare: number; percent: number };
  textCutInSmallSlot: Cut;
  glyphsMissing: { graphemes: string[]; packages: string[] };
  fontLacksFeatures: { font: string; features: string[] };
  fontLacksNumerals: { font: string; numerals: string[] };

  notTranslated: { key: string; language: string; table: string };
  keyUnknown: { key: string; table: string; hasTable: boolean; nearest: string | undefined };
  argumentUnsuited: Formatting & { wanted: string; index: number; given: string | undefined };
  substitutionUnusable: Formatting;

  symbolUnknown: { name: string; nearest: string | undefined };
  imageInHeic: { file: string };
  imageNotInCatalog: { catalog: string | undefined; role: string | undefined };
  /** Sizes are pixels, and what is wanted is at 2x. */
  imageOverLimit: { size: Size; wanted: Size };
  imageOverWidgetLimit: { size: Size; wanted: Size; side: number };
  symbolInOneColor: { mode: string };
  imageEnlarged: { size: Size; wanted: Size };
  imageUnderfills: ImageMisfit;
  imageOverfills: ImageMisfit;

  inkMasked: { percent: number };
  overhang: { points: number };
  seriesOutsideAxis: { axis: string; min: number; max: number };

  emojiFlattened: object;
  imageFlattened: { opaque: boolean; onEveryFace: boolean };
  shapesMerge: { other: string };
  /** The colours are in hexadecimal. */
  textFaint: { color: string; backdrop: string; ratio: number; least: number; night: boolean };
  artworkUnseen: { backdrop: string; blank: boolean };

  fractionOutOfRange: { fraction: number; drawn: number };
  valueOutOfRange: { value: number; min: number; max: number; drawn: number };
  rangeEmpty: { min: number; max: number };
  intervalEmpty: { end: number };
  intervalReversed: { start: number; end: number };
  timelineReversed: { start: number };
  entriesCrowded: { seconds: number; earlier: number; others: number };

  viewForbidden: { view: string };
  viewNotTaken: { view: string };
  gaugeNotTaken: { view: string };
  secondTextNotTaken: object;
  partNotTaken: { part: string };
  gaugeLabelNotShown: object;
  labelAbsent: { view: string };
  cellLeftOut: object;

  fieldNotOnFace: { face: string; faces: string[] };
  slotUnderTime: { timeLayout: string };
  backgroundWithoutColor: object;
  slotUnused: { isFace: boolean };
  labelUnused: { family: string };

  /** `name` is what could not be known, and `key` what would supply it. */
  valueUnknown: { use: 'shown' | 'tested'; key: string; name: string; origin: Source };
  viewUnknown: { name: string };
  modifierUnknown: { name: string };
  fontNotHere: { name: string };
  neverAnswered: { method: string; instead: string };
  assetNotInApp: { name: string; asset: 'image' | 'colour'; nearest: string | undefined };

  templateLost: { note: string };
  nothingToShow: { name: string | undefined; slot: string; note: string | undefined };
  faceApproximated: { face: string; standsInFor: string | undefined; note: string | undefined };
}

/** The whole text, what is shown of it, and how many points too wide it is. */
export interface Cut {
  text: string;
  shown: string;
  over: number;
}

interface Formatting {
  key: string;
  file: string | undefined;
  specifier: string;
}

interface ImageMisfit {
  size: Size;
  scale: number;
  wanted: Size;
  family: string;
}

export type FaultKind = keyof FaultFigures;

/** A fault, before it is known where in the document it is. */
export type Problem<Kind extends FaultKind = FaultKind> = { [Each in Kind]: { kind: Each } & FaultFigures[Each] }[Kind];

export interface Fault {
  /** The field that it concerns. */
  path: string;
  problem: Problem;
  source?: Source | undefined;
}

export type Report = (path: string, problem: Problem) => void;
