import { host } from '#host';
import type { DateInput } from '../base/dates';
import { quote, SubdialError } from '../base/errors';
import { accept } from '../base/repair';
import type { Unchecked } from '../engine/input';
import { pagingFor } from '../engine/option-resolver';
import { describeFont, type FontDescription } from '../fonts/inspect';
import { pagingOptions, type PagingOptions } from '../model/batch-options';
import type { Timeline } from '../model/documents';
import { COLORS_TO_COME } from '../model/parse';
import type { FontSource } from '../model/renderer-options';
import * as values from '../model/values';
import { type DataSource, isDataSource, pageEntries } from '../providers/data-source';
import { Formatters } from '../providers/formatters';
import { anglesAt, type HandAngles } from '../providers/hands';
import { Zone } from '../providers/zones';

// The public functions that need no renderer.

const formatters = new Formatters();

/** A font's names, axes, named instances and features. With no font, the bundled one's. */
export async function inspectFont(font?: FontSource): Promise<FontDescription> {
  return describeFont(font ?? (await host.asset('Inter.ttf')));
}

/**
 * The angles of a clock's hands, in degrees. They count on past 360, so that an animated hand never spins backwards at
 * the hour or at midnight, and follow the zone's clocks, so that they fall only when those go back.
 */
export function handAngles(date: DateInput, timeZone = 'UTC'): HandAngles {
  const zone = new Zone(accept(values.timeZone, timeZone, 'timeZone'), formatters);
  return anglesAt(zone.read(accept(values.date, date, 'date')), zone);
}

/** Pages a data source into a timeline, as the watch does. */
export async function pageTimeline<const Value>(
  source: DataSource | Unchecked<Value>,
  options?: PagingOptions,
): Promise<Timeline> {
  if (!isDataSource(source))
    throw new SubdialError(
      'invalid-value',
      '',
      `expected a data source with a currentEntry function, but got ${quote(source)}.`,
    );
  const timeline = await pageEntries(
    source,
    pagingFor(accept(pagingOptions, options ?? {}, 'options'), formatters, COLORS_TO_COME),
  );
  if (!timeline)
    throw new SubdialError(
      'missing-field',
      'currentEntry',
      'it returned nothing, so there is no timeline. Return { date, content }.',
    );
  return timeline;
}
