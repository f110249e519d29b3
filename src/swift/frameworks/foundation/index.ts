import type { Framework } from '../../eval/framework';
import { CODING_SWIFT, CODING_TABLES } from './coding';
import { DATA, STRING_BYTES } from './data';
import dataSwift from './data.swift';
import { DATES_SWIFT, DATES_TABLES, LOCALE_DATES } from './dates';
import errorsSwift from './errors.swift';
import formattersSwift from './formatters.swift';
import { DATE } from './instant';
import instantSwift from './instant.swift';
import { KEY, LOCALIZED_STRINGS, LOOK_UPS } from './localization';
import localizationSwift from './localization.swift';
import { DECIMAL_FUNCTIONS, LOCALE_SYMBOLS, NUMBERS_SWIFT, NUMBERS_TABLES } from './numbers';
import { LOCALE } from './places';
import placesSwift from './places.swift';
import { USER_DEFAULTS } from './storage';
import storageSwift from './storage.swift';
import { SYSTEM_FUNCTIONS, SYSTEM_TABLES } from './system';
import systemSwift from './system.swift';
import { CHARACTER_SET } from './text/character-sets';
import { REGULAR_EXPRESSION } from './text/expressions';
import { NS_STRING } from './text/ns-string';
import { SCANNER } from './text/scanner';
import { FOUNDATION_STRING } from './text/strings';
import textSwift from './text/text.swift';
import urlsSwift from './urls.swift';

export const foundation: Framework = {
  name: 'Foundation',
  swift: [
    ...CODING_SWIFT,
    ...DATES_SWIFT,
    ...NUMBERS_SWIFT,
    dataSwift,
    errorsSwift,
    formattersSwift,
    instantSwift,
    localizationSwift,
    placesSwift,
    storageSwift,
    systemSwift,
    textSwift,
    urlsSwift,
  ],
  tables: {
    Date: DATE,
    Locale: { ...LOCALE, ...LOCALE_DATES, ...LOCALE_SYMBOLS },
    ...DATES_TABLES,
    ...NUMBERS_TABLES,
    String: { ...FOUNDATION_STRING, ...NS_STRING, ...STRING_BYTES, ...LOCALIZED_STRINGS },
    CharacterSet: CHARACTER_SET,
    NSRegularExpression: REGULAR_EXPRESSION,
    Scanner: SCANNER,
    LocalizedStringKey: KEY,
    Data: DATA,
    UserDefaults: USER_DEFAULTS,
    ...CODING_TABLES,
    ...SYSTEM_TABLES,
  },
  functions: { ...LOOK_UPS, ...DECIMAL_FUNCTIONS, ...SYSTEM_FUNCTIONS },
};
