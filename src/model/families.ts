const LEGACY_FAMILIES = [
  'modularSmall',
  'modularLarge',
  'utilitarianSmall',
  'utilitarianSmallFlat',
  'utilitarianLarge',
  'circularSmall',
  'extraLarge',
] as const;
const GRAPHIC_FAMILIES = [
  'graphicCircular',
  'graphicCorner',
  'graphicBezel',
  'graphicRectangular',
  'graphicExtraLarge',
] as const;
export const WIDGET_FAMILIES = [
  'accessoryCircular',
  'accessoryCorner',
  'accessoryRectangular',
  'accessoryInline',
] as const;
const CLOCKKIT_FAMILIES = [...GRAPHIC_FAMILIES, ...LEGACY_FAMILIES] as const;
export const FAMILIES = [...CLOCKKIT_FAMILIES, ...WIDGET_FAMILIES] as const;

export type ClockKitFamily = (typeof CLOCKKIT_FAMILIES)[number];
type WidgetFamily = (typeof WIDGET_FAMILIES)[number];
export type Family = ClockKitFamily | WidgetFamily;

/** What else a slot of each ClockKit family takes. From watchOS 9 the twelve fold into WidgetKit's four. */
const ALSO_TAKES: Partial<Record<Family, readonly Family[]>> = {
  graphicCircular: ['accessoryCircular'],
  graphicCorner: ['accessoryCorner'],
  graphicBezel: ['graphicCircular', 'accessoryCircular'],
  graphicRectangular: ['accessoryRectangular'],
  graphicExtraLarge: ['accessoryCircular', 'extraLarge'],
  utilitarianSmall: ['utilitarianSmallFlat', 'accessoryInline'],
  utilitarianSmallFlat: ['accessoryInline'],
  utilitarianLarge: ['accessoryInline'],
};

/** The families that can fill a slot, best first. */
export function familiesFor(slot: Family): readonly Family[] {
  return [slot, ...(ALSO_TAKES[slot] ?? [])];
}

export function isLegacy(family: Family): boolean {
  return (LEGACY_FAMILIES as readonly Family[]).includes(family);
}

/** The slot that a widget is drawn in when it is on no face. */
const WIDGET_SLOTS: Record<WidgetFamily, ClockKitFamily> = {
  accessoryCircular: 'graphicCircular',
  accessoryCorner: 'graphicCorner',
  accessoryRectangular: 'graphicRectangular',
  accessoryInline: 'utilitarianLarge',
};

export function slotFor(family: Family): ClockKitFamily {
  return family in WIDGET_SLOTS ? WIDGET_SLOTS[family as WidgetFamily] : (family as ClockKitFamily);
}

export const CORNERS = ['topLeft', 'topRight', 'bottomLeft', 'bottomRight'] as const;
export type Corner = (typeof CORNERS)[number];

/** The roles in an Xcode complication set, by the family whose placeholder each holds. */
export const CATALOG_ROLES: Partial<Record<ClockKitFamily, string>> = {
  graphicCircular: 'graphic-circular',
  graphicCorner: 'graphic-corner',
  graphicBezel: 'graphic-bezel',
  graphicRectangular: 'graphic-large-rectangular',
  graphicExtraLarge: 'graphic-extra-large',
  modularSmall: 'modular',
  utilitarianSmall: 'utilitarian',
  circularSmall: 'circular',
  extraLarge: 'extra-large',
};
