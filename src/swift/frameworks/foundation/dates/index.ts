import type { Table } from '../../../eval/framework';
import { CALENDAR, DATE_COMPONENTS } from './calendar';
import calendarSwift from './calendar.swift';
import { COMPONENTS_FORMATTER } from './components-formatter';
import { DURATION_STYLES } from './duration-styles';
import { DURATION } from './durations';
import durationsSwift from './durations.swift';
import fieldsSwift from './fields.swift';
import { DATE_FORMATTER, INTERVAL_FORMATTER, RELATIVE_FORMATTER } from './formatters';
import formattersSwift from './formatters.swift';
import { ISO8601_STYLE } from './iso8601';
import iso8601Swift from './iso8601.swift';
import { STYLE_TABLES } from './styles';
import stylesSwift from './styles.swift';
import { TIME_ZONE } from './zones';
import zonesSwift from './zones.swift';

export { LOCALE_DATES } from './calendar';

export const DATES_SWIFT = [
  calendarSwift,
  durationsSwift,
  fieldsSwift,
  formattersSwift,
  iso8601Swift,
  stylesSwift,
  zonesSwift,
];

export const DATES_TABLES: Record<string, Table> = {
  Calendar: CALENDAR,
  DateComponents: DATE_COMPONENTS,
  TimeZone: TIME_ZONE,
  Duration: DURATION,
  DateFormatter: DATE_FORMATTER,
  DateIntervalFormatter: INTERVAL_FORMATTER,
  DateComponentsFormatter: COMPONENTS_FORMATTER,
  RelativeDateTimeFormatter: RELATIVE_FORMATTER,
  _ISO8601Style: ISO8601_STYLE,
  ...STYLE_TABLES,
  ...DURATION_STYLES,
};
