import { listOf, quote } from '../base/errors';
import { didYouMean } from '../base/names';
import { SEVERITIES, type Diagnostic, type DiagnosticCode } from '../model/diagnostics';
import type { Fault, FaultFigures, FaultKind } from '../model/faults';
import type { Size } from '../model/scene';

// The one place where a fault gets its words: what was seen, the figures, and the fix.

/** To one decimal place at most. */
export function figure(value: number): string {
  return String(Math.round(value * 10) / 10);
}

const inPixels = ({ width, height }: Size): string => `${Math.round(width)}x${Math.round(height)} px`;
const isoDate = (time: number): string => new Date(time).toISOString();

export const CUT_ADVICE: Record<FaultFigures['textCut']['cause'], string> = {
  lines: 'It has more lines than there is room for.',
  provider: 'Shorten it, or give it a shortText.',
  view: 'Shorten it, let it shrink with minimumScaleFactor, or offer a shorter one in a ViewThatFits.',
  shrunkView: 'Shorten it, lower its minimumScaleFactor, or offer a shorter one in a ViewThatFits.',
  label: 'The face sets this text itself, so shorten it, or offer a shorter one in a ViewThatFits.',
  style: 'Use a shorter style, or give it more room.',
};

function glyphsMissing({ graphemes, packages }: FaultFigures['glyphsMissing']): string {
  const code = (grapheme: string): string =>
    `U+${grapheme.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
  const named = graphemes.slice(0, 5).map((grapheme) => `${JSON.stringify(grapheme)} (${code(grapheme)})`);
  const more = graphemes.length > 5 ? ` and ${graphemes.length - 5} more` : '';
  return `No font has ${named.join(', ')}${more}, so a box of a likely width stands in. Run \`npm install -D ${packages.join(' ')}\`, or add a font to fonts.fallback (--fallback-font).`;
}

function misfit({ size, scale, wanted, family }: FaultFigures['imageUnderfills']): string {
  return `The image is ${inPixels(size)} (${figure(size.width / scale)}x${figure(size.height / scale)} pt), and this ${family} slot wants ${inPixels(wanted)} at 2x`;
}

function imageFlattened({ opaque, onEveryFace }: FaultFigures['imageFlattened']): string {
  const loss = opaque
    ? 'The image is opaque all over, so it becomes a solid block'
    : "The image's colours merge into one flat shape";
  return onEveryFace
    ? `${loss}: only its alpha is used here. Draw its detail with transparency.`
    : `${loss}: only its alpha is used on a tinted face. Draw its detail with transparency, or in a widget set widgetAccentedRenderingMode to desaturated.`;
}

function fractionOutOfRange({ fraction, drawn }: FaultFigures['fractionOutOfRange']): string {
  const fix =
    fraction >= 2 && fraction <= 100
      ? `Did you mean ${Number((fraction / 100).toPrecision(12))}? Or give`
      : 'Keep it in range, or give';
  return `${fraction} is outside 0 to 1, which can crash ClockKit; it is drawn as ${drawn}. ${fix} a value with a min and a max.`;
}

function faceApproximated({ face, standsInFor, note = '' }: FaultFigures['faceApproximated']): string {
  if (standsInFor === undefined) return note;
  const instead = face === 'neutral' ? 'its slots are drawn round a plain dial' : `it is drawn as ${face}`;
  return `Subdial does not have the face ${quote(standsInFor)}, so ${instead}. ${note}`.trim();
}

type Wording<Kind extends FaultKind> = [
  code: DiagnosticCode,
  words: (figures: FaultFigures[Kind]) => string,
  severity?: Diagnostic['severity'],
];

const WORDINGS: { [Kind in FaultKind]: Wording<Kind> } = {
  textCut: [
    'text-truncated',
    ({ text, shown, over, cause }) =>
      `${quote(text)} is cut to ${quote(shown)}, ${figure(over)} pt over. ${CUT_ADVICE[cause]}`,
  ],
  textBarelyFits: [
    'text-barely-fits',
    ({ text, spare, percent }) =>
      `${quote(text)} fits with ${figure(spare)} pt to spare, but the bundled font's widths can be ${percent}% out, so the watch may cut it. Leave it more room.`,
  ],
  textCutInSmallSlot: [
    'cut-in-small-slot',
    ({ text, shown }) =>
      `A wearer can also put an inline widget in a small slot, such as Utility's topLeft, where ${quote(text)} is cut to ${quote(shown)}. Offer a shorter one in a ViewThatFits.`,
  ],
  glyphsMissing: ['missing-glyph', glyphsMissing],
  fontLacksFeatures: [
    'font-feature-unavailable',
    ({ font, features }) => `${font} cannot give ${listOf(features)}. \`subdial fonts FILE\` lists what a font offers.`,
  ],
  fontLacksNumerals: [
    'missing-glyph',
    ({ font, numerals }) =>
      `${font} has no ${listOf(numerals, 'or')}, so a fallback font is shown. Use a file that has the Latin range.`,
  ],

  notTranslated: [
    'missing-translation',
    ({ key, language, table }) =>
      `${table} has no ${quote(key)} in ${language}, so the wearer sees it untranslated, or as its key. Translate it.`,
  ],
  keyUnknown: [
    'missing-translation',
    ({ key, table, hasTable, nearest }) =>
      hasTable
        ? `${table} has no key ${quote(key)}, so the key is shown.${didYouMean(nearest) || ' Add it, or give plain text.'}`
        : `There is no table ${quote(table)} in the assets folder, so the key ${quote(key)} is shown. Give the app's folder as the assets option (--assets).`,
  ],
  argumentUnsuited: [
    'format-mismatch',
    ({ key, file, specifier, wanted, index, given = 'not given' }) =>
      `In ${quote(key)}${file ? ` of ${file}` : ''}, ${specifier} needs ${wanted}, but args[${index}] is ${given}. The watch would show nonsense, or crash. Correct one or the other.`,
  ],
  substitutionUnusable: [
    'format-mismatch',
    ({ key, file, specifier }) =>
      `In ${quote(key)}${file ? ` of ${file}` : ''}, ${specifier} has no rule, or one that leads back to itself. Correct it in Xcode.`,
  ],

  symbolUnknown: [
    'unknown-symbol',
    ({ name, nearest }) =>
      `Subdial has no symbol ${quote(name)}, so a box stands in.${didYouMean(nearest)} Supply your own with the symbols option (--symbols).`,
  ],
  imageInHeic: [
    'missing-image',
    ({ file }) =>
      `Subdial cannot decode HEIC, so a box stands in for ${quote(file)}. The watch shows it. Save it as a PNG to see it here.`,
  ],
  imageNotInCatalog: [
    'missing-image',
    ({ catalog = 'The asset catalog', role }) =>
      `${catalog} has no${role ? ` "${role}"` : ''} image for this watch. Add one in Xcode.`,
  ],
  imageOverLimit: [
    'image-too-large',
    ({ size, wanted }) =>
      `The image is ${inPixels(size)}. A widget can refuse one of over 2.1 megapixels, however small its frame; resize it to ${inPixels(wanted)} at 2x.`,
  ],
  imageOverWidgetLimit: [
    'image-too-large',
    ({ size, wanted, side }) =>
      `The image is ${inPixels(size)}. A widget of this family can stay empty when one has more pixels than about ${inPixels({ width: side, height: side })}, however small its frame; resize it to ${inPixels(wanted)} at 2x. The limit is estimated.`,
    'note',
  ],
  symbolInOneColor: [
    'symbol-approximated',
    ({ mode }) =>
      `Subdial's look-alike of this symbol has no ${mode} form, so it is drawn in one colour. The watch may show more.`,
  ],
  imageEnlarged: [
    'image-too-small',
    ({ size, wanted }) =>
      `The image is ${inPixels(size)} and is enlarged, so it will be soft. Supply ${inPixels(wanted)} at 2x.`,
  ],
  imageUnderfills: ['image-too-small', (figures) => `${misfit(figures)}, so it will not fill the slot.`],
  imageOverfills: ['image-too-large', (figures) => `${misfit(figures)}, so it is scaled down.`],

  inkMasked: [
    'content-clipped',
    ({ percent }) =>
      `The watch's mask cuts off ${percent}% of the image's ink. Keep it inside the mask, with a clear margin.`,
  ],
  overhang: [
    'content-clipped',
    ({ points }) =>
      `This reaches ${figure(points)} pt past the edge of its slot, and is cut off. Make it smaller, or leave out something beside it.`,
  ],
  seriesOutsideAxis: [
    'content-clipped',
    ({ axis, min, max }) => `The whole series is outside the ${axis} axis, ${min} to ${max}. Widen ${axis}Axis.`,
  ],

  emojiFlattened: [
    'detail-lost-in-tint',
    () => 'An emoji becomes a flat shape on a tinted face, where only its alpha is used. Use a symbol instead.',
  ],
  imageFlattened: ['detail-lost-in-tint', imageFlattened],
  shapesMerge: [
    'detail-lost-in-tint',
    ({ other }) =>
      `Only colour tells this from ${other}, so on a tinted face they become one shape. Move one to the other layer, or give them different opacities.`,
  ],
  textFaint: [
    'low-contrast',
    ({ color, backdrop, ratio, least, night }) =>
      night
        ? `Night mode has one colour, so the text is ${color} on ${backdrop}. Make what is behind it fainter, or cut the text out of it with blendMode destinationOut.`
        : `The text is ${color} on ${backdrop}, a contrast of ${figure(Math.floor(ratio * 10) / 10)} to 1. Use colours at least ${least} to 1 apart.`,
  ],
  artworkUnseen: [
    'low-contrast',
    ({ backdrop, blank }) =>
      blank
        ? 'The image is transparent all over, so nothing shows. Export it again.'
        : `This cannot be seen against ${backdrop}. Draw it in a colour that stands out, or make it a template image.`,
  ],

  fractionOutOfRange: ['gauge-out-of-range', fractionOutOfRange],
  valueOutOfRange: [
    'gauge-out-of-range',
    ({ value, min, max, drawn }) =>
      `${value} is outside ${min} to ${max}; it is drawn as ${drawn}. Clamp it, or widen the range.`,
  ],
  rangeEmpty: [
    'empty-range',
    ({ min, max }) =>
      `The range from ${min} to ${max} is empty, so the gauge is too. Make its top greater than its bottom.`,
  ],
  intervalEmpty: [
    'empty-range',
    ({ end }) => `The end, ${isoDate(end)}, is not after the start, so the gauge is empty.`,
  ],
  intervalReversed: [
    'empty-range',
    ({ start, end }) =>
      `The interval ends at ${isoDate(end)}, before it starts at ${isoDate(start)}. In Swift such a range is a crash. Swap the two dates.`,
  ],
  timelineReversed: [
    'empty-range',
    ({ start }) =>
      `The timeline ends before it starts, at ${isoDate(start)}, so it is always dimmed. Give a later endDate.`,
  ],
  entriesCrowded: [
    'entries-too-close',
    ({ seconds, earlier, others }) =>
      `This entry is ${seconds} s after entries[${earlier}]${others ? `, and ${others} more are under a minute apart` : ''}. The watch may skip entries under a minute apart; use a relative date for a running count.`,
  ],

  viewForbidden: [
    'unsupported-view',
    ({ view }) =>
      `A complication cannot hold a ${view}, so nothing is drawn for it. Use stacks, text, images, shapes and gauges.`,
  ],
  viewNotTaken: [
    'unsupported-view',
    ({ view }) => `The face sets this part itself, and draws nothing for a ${view}. Use a Text or a Label.`,
  ],
  gaugeNotTaken: [
    'unsupported-view',
    ({ view }) => `The face takes only text and an image from here, so this ${view} is not drawn.`,
  ],
  secondTextNotTaken: [
    'unsupported-view',
    () => 'The face takes only the first text from here, so this one is not drawn. Join them in one Text with "runs".',
  ],

  partNotTaken: [
    'content-left-out',
    ({ part }) =>
      `The face takes one text and one image, or one gauge, from here, so this ${part} is not drawn. Leave it out.`,
  ],
  gaugeLabelNotShown: [
    'content-left-out',
    () =>
      "A gauge in a corner shows only its minimumValueLabel and maximumValueLabel, so this is not drawn. Put it in the corner's content, or leave it empty.",
  ],
  labelAbsent: [
    'content-left-out',
    ({ view }) => `This ${view} has no label, so nothing is drawn for it. Give it a view or a string as "label".`,
  ],
  cellLeftOut: [
    'content-left-out',
    () => 'An AccessoryWidgetGroup shows three views, so this one is not drawn. Leave it out.',
  ],

  fieldNotOnFace: [
    'no-effect',
    ({ face, faces }) => `Only ${listOf(faces)} can use this, and ${face} cannot. Leave it out.`,
  ],
  slotUnderTime: [
    'no-effect',
    ({ timeLayout }) => `With timeLayout ${quote(timeLayout)} the time takes this slot's place. Leave one of them out.`,
  ],
  backgroundWithoutColor: [
    'no-effect',
    () => 'The face has no colour to fill its background with. Give it a "color", or draw it with a tint.',
  ],
  slotUnused: [
    'no-effect',
    ({ isFace }) =>
      isFace
        ? 'The document is a face, which fills its own slots. Leave the option out.'
        : 'A slot is a place on a face, and no face is given. Add the face option (--face).',
  ],
  labelUnused: [
    'no-effect',
    ({ family }) => `No face shows a label beside ${family}. Put it in the content, or leave it out.`,
  ],

  templateLost: ['missing-template', ({ note }) => note],
  valueUnknown: [
    'unknown-value',
    ({ use, key, name, origin }) =>
      `${quote(key)} cannot be known here, since it comes from ${name} (${origin.file}:${origin.line}), so ${use === 'shown' ? 'a placeholder stands in' : 'the branch with content is taken'}. Supply it as values.${key} (--set ${key}=…).`,
  ],
  viewUnknown: [
    'unsupported-view',
    ({ name }) =>
      `Subdial does not have the view ${name}, so a placeholder stands in. docs/swift.md lists what it has.`,
  ],
  modifierUnknown: [
    'unsupported-view',
    ({ name }) => `Subdial does not have ${name}, so the view is drawn without it. docs/swift.md lists what it has.`,
  ],
  fontNotHere: [
    'font-feature-unavailable',
    ({ name }) =>
      `The font ${quote(name)} is drawn in the text font, whose widths differ. Give its file as fonts.text (--font).`,
  ],
  neverAnswered: [
    'unknown-value',
    ({ method, instead }) =>
      `${method} gives no entry with no network and no stored data, so ${instead}. Supply what it reads in values (--set).`,
  ],
  assetNotInApp: [
    'missing-image',
    ({ name, asset, nearest }) =>
      `The app's catalogs have no ${asset} ${quote(name)}, so nothing is drawn for it.${didYouMean(nearest)}`,
  ],
  nothingToShow: [
    'missing-template',
    ({ name = 'The complication', slot, note = 'Add one under "families", or give it a "placeholder" image.' }) =>
      `${name} has nothing to show in a ${slot} slot, so a placeholder stands in. ${note}`,
  ],
  faceApproximated: ['unknown-face', faceApproximated],
};

export function worded({ path, problem, source }: Fault): Diagnostic {
  const [code, words, severity = SEVERITIES[code]] = WORDINGS[problem.kind] as Wording<FaultKind>;
  const diagnostic: Diagnostic = { code, severity, path, message: words(problem) };
  if (problem.kind === 'textCut') diagnostic.cut = { text: problem.text, shown: problem.shown, over: problem.over };
  if (source) diagnostic.source = source;
  return diagnostic;
}

export function lineOf({ source }: Diagnostic): string {
  return source ? `${source.file}:${source.line}:${source.column}` : '';
}

/** Faults that read the same are listed once. */
export function diagnosticsOf(faults: readonly Fault[]): Diagnostic[] {
  return [
    ...new Map(
      faults.map(worded).map((each) => [`${each.code} ${each.path} ${lineOf(each)} ${each.message}`, each]),
    ).values(),
  ];
}
