import { copyWith } from '../base/copy';
import { joinPath } from '../base/errors';
import { isRecord } from '../base/names';
import { WHITE } from '../model/color';
import { JSON_DEPTH } from '../model/limits';
import { membersOf, standsForOthers, viewFrom } from '../model/members';
import type { AnyView, Environment } from '../model/primitives';
import type { FontStyle } from '../model/typeface';
import type { View } from '../model/views';
import type { SlotContext } from './slot-context';

// How a user's SwiftUI view is taken into a slot.

const ANY_SIZE = { width: 50, height: 50 };

/** Whether the view that is shown in this rendering mode marks any part of itself as the foreground. */
function hasForegroundMark(value: unknown, path: string, context: SlotContext, depth = 0): boolean {
  if (depth > JSON_DEPTH) return false;
  const within = (inner: unknown, at = path): boolean => hasForegroundMark(inner, at, context, depth + 1);
  if (Array.isArray(value)) return value.some((each) => within(each));
  if (!isRecord(value)) return false;
  const view = value as unknown as AnyView;
  if (standsForOthers(view)) return membersOf(view, path, context.values).some((member) => within(member, member.path));
  // Its size is not known yet, and a mark is not likely to depend on it.
  if (
    view.view === 'GeometryReader' &&
    within(viewFrom(view.content(ANY_SIZE), `${path}.content`, context.values), `${path}.content`)
  )
    return true;
  return value.complicationForeground === true || Object.values(value).some((each) => within(each));
}

export interface Host {
  kind: Environment['host'];
  font: FontStyle;
  bodyFont?: FontStyle;
  gaugeDiameter: number;
}

/** A ClockKit view with no foreground mark turns grey under a tint. A WidgetKit view is always alpha only. */
export function hosted(view: View, field: string, host: Host, context: SlotContext): AnyView {
  const { kind, font, bodyFont, gaugeDiameter } = host;
  const path = joinPath(context.path, field);
  const layer = kind === 'clockKit' && !hasForegroundMark(view, path, context) ? 'desaturated' : 'default';
  return copyWith<AnyView>(view, {
    modifiers: [...(view.modifiers ?? []), { font: 'body' }],
    path,
    hosted: true,
    environment: {
      host: kind,
      textOwner: 'author',
      baseFont: font,
      bodyFont,
      gaugeDiameter,
      layer,
      foreground: WHITE,
      providerTints: true,
    },
  });
}
