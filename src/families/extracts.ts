import { copyWith } from '../base/copy';
import { joinPath } from '../base/errors';
import { isRecord } from '../base/names';
import { labelParts } from '../model/label';
import { childrenOf, membersOf, standsForOthers } from '../model/members';
import { findModifier, type ModifierName, type ModifierOf } from '../model/modifiers';
import type { AnyView, CurvedLabel } from '../model/primitives';
import type { FontStyle } from '../model/typeface';
import { isLabel, type View } from '../model/views';
import type { SlotContext } from './slot-context';

// The text, image and gauge that a face takes out of an inline widget or a widget's label, to draw them itself.

/** What a face keeps of the modifiers on content that it sets in its own font. */
const KEPT: ModifierName[] = [
  'foregroundColor',
  'foregroundStyle',
  'tint',
  'privacySensitive',
  'redacted',
  'unredacted',
  'widgetAccentable',
  'monospacedDigit',
  'strikethrough',
  'underline',
  'symbolVariant',
];

/** The text and image that a face draws by itself, for an inline widget or a widget's label. */
export interface Extract {
  text?: AnyView;
  image?: AnyView;
  gauge?: AnyView;
}

function reportDecorations({ modifiers = [] }: AnyView, path: string, { report }: SlotContext): void {
  modifiers.forEach((modifier, index) => {
    for (const name of ['overlay', 'background'] as const) {
      const decoration = findModifier([modifier], name);
      if (isRecord(decoration)) report(`${path}.modifiers[${index}].${name}`, { kind: 'partNotTaken', part: name });
    }
  });
}

/** The first of each kind among a container's children. The rest are reported. */
function firstOfEach(parts: Extract[][], path: string, { report }: SlotContext): Extract[] {
  const first = (kind: 'image' | 'gauge'): AnyView | undefined => {
    const [kept, ...others] = parts.flatMap(([part]) => part?.[kind] ?? []);
    for (const other of others)
      report(other.path ?? other.field ?? path, { kind: 'partNotTaken', part: `second ${kind}` });
    return kept;
  };
  const [firstImage, gauge] = [first('image'), first('gauge')];
  const [choices = [{}], ...others] = parts.filter(([part]) => part?.text);
  for (const [other] of others) report(other!.text!.path ?? path, { kind: 'secondTextNotTaken' });
  return choices.map(({ text, image }) => ({ text, image: image ?? firstImage, gauge }));
}

/** Finds the first text, image and gauge in a view. `ViewThatFits` gives one extract for each of its children. */
export function extract(
  view: AnyView | string,
  inheritedPath: string,
  context: SlotContext,
  outer: ModifierOf<AnyView>[] = [],
): Extract[] {
  if (typeof view === 'string') return [{ text: { view: 'Text', text: view, field: inheritedPath, modifiers: outer } }];
  const path = view.path ?? inheritedPath;

  if (findModifier(view.modifiers, 'hidden')) return [{}];
  if (standsForOthers(view))
    return firstOfEach(
      membersOf(view, path, context.values).map((member) => extract(member, path, context, outer)),
      path,
      context,
    );
  reportDecorations(view, path, context);
  const modifiers = [...(view.modifiers ?? []).filter((modifier) => KEPT.some((name) => name in modifier)), ...outer];
  const within = (child: AnyView | string, at = path): Extract[] => extract(child, at, context, modifiers);
  const kept = (part: AnyView): AnyView => copyWith(part, { modifiers, path });
  switch (view.view) {
    case 'Text':
      return [{ text: kept(view) }];
    case 'Image':
      return [{ image: kept(view) }];
    case 'Gauge':
    case 'ProgressView':
      return [{ gauge: kept(view) }];
    case 'Label': {
      const { text, image } = labelParts(view, path);
      return [{ text: copyWith(text, { modifiers }), image: image && copyWith(image, { modifiers }) }];
    }
    case 'Button':
    case 'Link':
    case 'Toggle':
      if (isLabel(view.label)) return within(view.label!, `${path}.label`);
      context.report(path, { kind: 'labelAbsent', view: view.view });
      return [{}];
    case 'ViewThatFits': {
      const choices = childrenOf(view, path, context.values).flatMap((child) => within(child));
      return choices.length ? choices : [{}];
    }
    case 'HStack':
    case 'VStack':
    case 'ZStack':
      return firstOfEach(
        childrenOf(view, path, context.values).map((child) => within(child)),
        path,
        context,
      );
    case 'Spacer':
    case 'EmptyView':
      return [{}];
    default:
      context.report(path, { kind: 'viewNotTaken', view: view.view });
      return [{}];
  }
}

/** The same, for a place that has no gauge. */
export function extractText(view: View | string, path: string, context: SlotContext): Extract[] {
  const extracts = extract(view, path, context);
  const gauge = extracts[0]?.gauge;
  if (gauge) context.report(gauge.path ?? path, { kind: 'gaugeNotTaken', view: gauge.view });
  return extracts;
}

/** Whether a label would show anything. SwiftUI makes a gauge have one, and an empty one is how to have none. */
export function hasContent(label: AnyView | string | undefined): boolean {
  if (typeof label !== 'object') return Boolean(label?.trim());
  return label.view !== 'EmptyView' && !(label.view === 'Text' && label.text === '');
}

/** An extracted image, no larger than the text beside it. */
export function inlineIcon(image: AnyView | undefined, { size }: FontStyle): AnyView | undefined {
  if (image?.view !== 'Image') return undefined;
  const { source = { symbol: image.systemName ?? '' }, modifiers, field = image.path } = image;
  return {
    view: 'BoxedImage',
    source,
    width: size * 1.6,
    height: size * 0.85,
    mask: true,
    fit: 'scale',
    modifiers,
    field,
  };
}

export function textsOf(extracts: readonly Extract[]): AnyView[] {
  return extracts.map(({ text }) => text ?? { view: 'Text', text: '' });
}

export function curvedLabel(extracts: readonly Extract[], font: FontStyle): CurvedLabel {
  return { texts: textsOf(extracts), icon: inlineIcon(extracts[0]?.image, font) };
}

export function curvesContent(view: View, context: SlotContext): boolean {
  return membersOf(view, joinPath(context.path, 'content'), context.values).some(({ modifiers }) =>
    findModifier(modifiers, 'widgetCurvesContent'),
  );
}
