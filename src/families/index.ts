import { copyWith } from '../base/copy';
import { has } from '../base/names';
import type { Content } from '../model/documents';
import { CATALOG_ROLES, familiesFor, isLegacy, slotFor, type ClockKitFamily, type Family } from '../model/families';
import type { ImageProvider } from '../model/images';
import type { AnyView } from '../model/primitives';
import { TEMPLATES, type CircularTemplate } from '../model/templates';
import { WEIGHTS } from '../model/typeface';
import { bareBezel, graphicBezel } from './bezel';
import { templateOnCard, widgetOnCard } from './card';
import { graphicCircular } from './circular';
import { circularSmall } from './circular-small';
import { graphicCorner } from './corner';
import { extraLarge } from './extra-large';
import { graphicExtraLarge } from './extra-large-circular';
import { modularLarge } from './modular-large';
import { modularSmall } from './modular-small';
import { board, colorImage, compact, masked, maskImage, text } from './parts';
import { graphicRectangular } from './rectangular';
import type { Design, SlotContext } from './slot-context';
import { utilitarian } from './utilitarian';

export const DESIGNS: Record<ClockKitFamily, Design<Record<string, never>>> = {
  graphicCircular,
  graphicCorner,
  graphicBezel,
  graphicRectangular,
  graphicExtraLarge,
  modularSmall,
  modularLarge,
  utilitarianSmall: utilitarian,
  utilitarianSmallFlat: utilitarian,
  utilitarianLarge: utilitarian,
  circularSmall,
  extraLarge,
};

/** The family whose design draws some content in a slot: the slot's, unless the content keeps its own. */
export function drawnAs(family: Family, slot: ClockKitFamily): ClockKitFamily {
  return familiesFor(slot).includes(family) && family !== 'extraLarge' ? slot : slotFor(family);
}

/** A template or a widget as views, at the size of its slot. */
export function contentView(content: Content, context: SlotContext): AnyView {
  const design = DESIGNS[context.slot];
  if (!has(content, 'template'))
    return context.onCard && context.slot === 'graphicRectangular'
      ? widgetOnCard(content, context)
      : design.widget!(content, context);
  const { family, form } = TEMPLATES[content.template];
  const own = copyWith(context, { tintColor: content.tintColor });
  if (context.slot === 'graphicBezel' && family === 'graphicCircular')
    return bareBezel(content as CircularTemplate, own);
  const view = design.forms[form]!(content as never, own);
  return context.onCard ? templateOnCard(view, design.size(context), context) : view;
}

function isCatalog(image: ImageProvider): boolean {
  return has(image, 'catalog') || (typeof image === 'string' && /\.complicationset\/?$/i.test(image));
}

/** What a slot shows when it has no entry: the app's placeholder image, or failing that, dashes. */
export function placeholderView(image: ImageProvider | undefined, context: SlotContext): AnyView {
  const { slot } = context;
  const { x, y, width, height } = DESIGNS[slot].placeholder(context);
  const dashes = text('--', 'placeholder', { font: compact(Math.max(height * 0.45, 13), WEIGHTS.medium) }, context);
  let child: AnyView = dashes;
  if (image !== undefined && (!isCatalog(image) || slot in CATALOG_ROLES)) {
    const box = { width, height, fit: isCatalog(image) ? 'exact' : 'scale', fallback: dashes } as const;
    if (isLegacy(slot) || has(image, 'onePiece'))
      child = maskImage(image, 'placeholder', box, 'accent', !context.tinted, context);
    else if (slot === 'graphicRectangular') child = colorImage(image, 'placeholder', box, context);
    else
      child = masked(colorImage(image, 'placeholder', { round: 'slot', ...box }, context), box, 'slot', Infinity, {
        width,
        height,
      });
  }
  return board(DESIGNS[slot].size(context), [{ child, x, y }]);
}
