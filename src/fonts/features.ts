import { isNamedFeature, type NamedFeature } from '../model/typeface';
import type { FontFile, FontKind } from './font-file';

// Inter's own ss01 and ss02 change other digits too, and it centres a colon between digits unasked.
const INTER_TAGS = { straightSixAndNine: ['cv03', 'cv04'], openFour: ['cv02'], centeredColon: [] };

const TAGS: Record<FontKind, Partial<Record<NamedFeature, string[]>>> = {
  sf: { straightSixAndNine: ['ss01'], openFour: ['ss02'], centeredColon: ['ss03'] },
  inter: INTER_TAGS,
  standIn: INTER_TAGS,
  other: {},
};

export interface FeaturePlan {
  /** For HarfBuzz, such as `ss01` or `kern=0`. */
  tags: string[];
  /** The font has no `tnum`, so its digits are padded to one width. */
  padsDigits: boolean;
  unavailable: string[];
}

export function tagsFor(file: FontFile, feature: NamedFeature): string[] | undefined {
  const tags = feature === 'tabularDigits' ? ['tnum'] : feature === 'smallCaps' ? ['smcp'] : TAGS[file.kind][feature];
  return tags?.every((tag) => file.features.has(tag)) ? tags : undefined;
}

/** Maps features to the font's own tags. Small capitals are left to the shaper, which can synthesise them. */
export function planFeatures(file: FontFile, features: readonly string[] = []): FeaturePlan {
  const plan: FeaturePlan = { tags: [], padsDigits: false, unavailable: [] };
  for (const feature of new Set(features)) {
    if (feature === 'smallCaps') continue;
    const present = feature.endsWith('=0') || feature === 'kern' || file.features.has(feature.slice(0, 4));
    const tags = isNamedFeature(feature) ? tagsFor(file, feature) : present ? [feature] : undefined;
    if (tags) plan.tags.push(...tags);
    else if (feature === 'tabularDigits' || feature === 'tnum') plan.padsDigits = true;
    else plan.unavailable.push(feature);
  }
  return plan;
}
