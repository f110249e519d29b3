import type { Framework } from '../../../eval/framework';
import { CALENDAR, DATE_COMPONENTS } from './calendar';
import calendarSwift from './calendar.swift';
import { FORMATTER_TABLES } from './formatters';
import formattersSwift from './formatters.swift';
import { DATE_FORMATS, STYLE_TABLES } from './styles';
import stylesSwift from './styles.swift';

export const foundationDates: Framework = {
  name: 'Foundation',
  swift: [calendarSwift, formattersSwift, stylesSwift],
  tables: {
    Date: DATE_FORMATS,
    Calendar: CALENDAR,
    DateComponents: DATE_COMPONENTS,
    ...FORMATTER_TABLES,
    ...STYLE_TABLES,
  },
};
