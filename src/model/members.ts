import { copyWith } from '../base/copy';
import { limitExceeded, quote, SubdialError } from '../base/errors';
import { has, isRecord } from '../base/names';
import { accept } from '../base/repair';
import { enforceLimits, LIMITS } from './limits';
import type { AnyView } from './primitives';
import { MADE_AT } from './scripts';
import type { EnvironmentValues, Surroundings } from './surroundings';
import { limitedTextSize } from './text-styles';
import { view, type View } from './views';

/** A view is one or two steps of a path. */
const DEEPEST_PATH = 2 * LIMITS.viewDepth;

/** What a view's function returned, which is checked as any input is. */
export function viewFrom(result: unknown, path: string, { colors }: Surroundings): View {
  if (path.split('.').length > DEEPEST_PATH)
    throw limitExceeded(
      path.split('.', 6).join('.'),
      'the nesting',
      LIMITS.viewDepth,
      'views',
      'Does a function return its own view?',
    );
  if (!isRecord(result) || 'then' in result)
    throw new SubdialError(
      'invalid-value',
      path,
      `the function must return a view at once, but returned ${quote(result)}. Return EmptyView() for nothing.`,
    );
  enforceLimits(result);
  return accept(view, result, path, MADE_AT in result ? undefined : colors);
}

export function standsForOthers(view: AnyView): boolean {
  return view.view === 'Group' || view.view === 'RenderingMode' || view.view === 'Environment';
}

/** What a function is told, inside the modifiers of its view. */
function valuesInside(modifiers: AnyView['modifiers'] = [], surroundings: Surroundings): EnvironmentValues {
  const redactionReasons = modifiers.reduceRight((reasons, modifier) => {
    if (has(modifier, 'unredacted') && modifier.unredacted) return [];
    if (!has(modifier, 'redacted') || !modifier.redacted) return reasons;
    return [...new Set([...reasons, modifier.redacted === true ? 'placeholder' : modifier.redacted] as const)];
  }, surroundings.redactionReasons);
  const textSize = modifiers.reduceRight(
    (size, modifier) => ('dynamicTypeSize' in modifier ? limitedTextSize(size, modifier.dynamicTypeSize) : size),
    surroundings.textSize,
  );
  const values: EnvironmentValues & Partial<Surroundings> = { ...surroundings, redactionReasons, textSize };
  delete values.colors;
  return values;
}

/**
 * The views that one stands for: a group's children, or the branch that is taken here. As in Swift, each is then in
 * its place, with its modifiers. Each has its `path`.
 */
export function membersOf(view: AnyView, inheritedPath: string, values: Surroundings): AnyView[] {
  const path = view.path ?? inheritedPath;

  const member = (inner: AnyView, key: string): AnyView[] => {
    const modifiers = [...(inner.modifiers ?? []), ...(view.modifiers ?? [])];
    return membersOf(copyWith(inner, { modifiers }), `${path}.${key}`, values);
  };
  switch (view.view) {
    case 'Group':
      return view.children.flatMap((child, index) => member(child, `children[${index}]`));
    case 'RenderingMode':
      return values.renderingMode === 'accented' ? member(view.tinted, 'tinted') : member(view.fullColor, 'fullColor');
    case 'Environment':
      return member(viewFrom(view.content(valuesInside(view.modifiers, values)), `${path}.content`, values), 'content');
    default:
      return [copyWith(view, { path })];
  }
}

/** A container's children, with those that stand for others replaced by them. Each has its `path`. */
export function childrenOf({ children }: { children: AnyView[] }, path: string, values: Surroundings): AnyView[] {
  return children.flatMap((child, index) => membersOf(child, `${path}.children[${index}]`, values));
}
