import { copyWith } from '../base/copy';
import type { Rgba } from '../model/color';
import type { Widget } from '../model/documents';
import { metric, metrics } from '../model/metric';
import type { AnyView } from '../model/primitives';
import type { Size } from '../model/scene';
import { WEIGHTS } from '../model/typeface';
import { CIRCULAR } from './circular';
import { hosted } from './hosts';
import { rounded } from './parts';
import type { SlotContext } from './slot-context';

/** A card of the Smart Stack. */
export const CARD = metrics({
  cardWidth: metric({ published: { '40mm': 152, '41mm': 165, '44mm': 173, '45mm': 184, '49mm': 191 } }, 'width'),
  cardHeight: metric({ published: { '40mm': 69.5, '41mm': 72.5, '44mm': 76.5, '45mm': 80.5, '49mm': 81.5 } }),
  cardRadius: metric({ estimated: { '45mm': 16 } }),
  sideMargin: metric({ measured: { '45mm': 8 } }),
  endMargin: metric({ estimated: { '45mm': 6 } }),
  cardFont: metric({ measured: { '45mm': 17 } }),
});

/** Measured. */
const MATERIAL: Rgba = [28, 28, 31, 1];

function card(child: AnyView, room: Size, { device }: SlotContext): AnyView {
  const { cardWidth: width, cardHeight: height, cardRadius: cornerRadius } = CARD.on[device];
  return { view: 'Card', width, height, child, room, cornerRadius, material: MATERIAL };
}

export function widgetOnCard({ content, contentMarginsDisabled }: Widget, context: SlotContext): AnyView {
  const { cardWidth, cardHeight, sideMargin, endMargin, cardFont } = CARD.on[context.device];
  const margins = contentMarginsDisabled ? 0 : 2;
  const host = {
    kind: 'widgetKit',
    font: rounded(cardFont, WEIGHTS.medium),
    gaugeDiameter: CIRCULAR.on[context.device].diameter,
  } as const;
  const room = { width: cardWidth - margins * sideMargin, height: cardHeight - margins * endMargin };
  return card(hosted(content, 'content', host, context), room, context);
}

/** A ClockKit template keeps its own layout, scaled to the card's width. */
export function templateOnCard(view: AnyView, size: Size, context: SlotContext): AnyView {
  const scaleEffect = CARD.on[context.device].cardWidth / size.width;
  return card(copyWith(view, { modifiers: [{ scaleEffect }], path: context.path }), size, context);
}
