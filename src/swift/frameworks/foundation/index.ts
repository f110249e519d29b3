import type { Framework } from '../../eval/framework';
import { FORMATTER_TABLES } from './formatters';
import formattersSwift from './formatters.swift';
import { DATE } from './instant';
import instantSwift from './instant.swift';
import { KEY, LOCALIZED_STRINGS, LOOK_UPS } from './localization';
import localizationSwift from './localization.swift';
import { LOCALE, TIME_ZONE } from './places';
import placesSwift from './places.swift';
import { STORAGE_TABLES } from './storage';
import storageSwift from './storage.swift';
import { STYLE_TABLES } from './styles';
import stylesSwift from './styles.swift';
import { SYSTEM_TABLES } from './system';
import systemSwift from './system.swift';
import { CHARACTER_SET, FOUNDATION_STRING } from './text';
import textSwift from './text.swift';
import { UNIT_CLASSES } from './units';
import unitsSwift from './units.swift';

export const foundation: Framework = {
  name: 'Foundation',
  swift: [
    formattersSwift,
    instantSwift,
    localizationSwift,
    placesSwift,
    storageSwift,
    stylesSwift,
    systemSwift,
    textSwift,
    unitsSwift,
    ...UNIT_CLASSES,
  ],
  tables: {
    Date: DATE,
    Locale: LOCALE,
    TimeZone: TIME_ZONE,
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
