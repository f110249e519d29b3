import type { Framework } from '../../eval/framework';
import { CALENDAR, CALENDARS, DATE_COMPONENTS } from './calendar';
import { FORMATTER_TABLES, FORMATTERS } from './formatters';
import { DATE, DATES } from './instant';
import { KEY, LOCALIZATION, LOCALIZED_STRINGS, LOOK_UPS } from './localization';
import { LOCALE, PLACES, TIME_ZONE } from './places';
import { STORAGE, STORAGE_TABLES } from './storage';
import { DATE_FORMATS, STYLE_TABLES, STYLES } from './styles';
import { SYSTEM, SYSTEM_TABLES } from './system';
import { CHARACTER_SET, FOUNDATION_STRING, TEXT } from './text';
import { MEASUREMENTS } from './units';

export const foundation: Framework = {
  name: 'Foundation',
  swift: [DATES, PLACES, CALENDARS, FORMATTERS, STYLES, MEASUREMENTS, LOCALIZATION, TEXT, STORAGE, SYSTEM].join(''),
  tables: {
    Date: { ...DATE, ...DATE_FORMATS },
    Locale: LOCALE,
    TimeZone: TIME_ZONE,
    Calendar: CALENDAR,
    DateComponents: DATE_COMPONENTS,
    String: { ...FOUNDATION_STRING, ...LOCALIZED_STRINGS },
    CharacterSet: CHARACTER_SET,
    LocalizedStringKey: KEY,
    ...FORMATTER_TABLES,
    ...STYLE_TABLES,
    ...STORAGE_TABLES,
    ...SYSTEM_TABLES,
  },
  functions: LOOK_UPS,
};
