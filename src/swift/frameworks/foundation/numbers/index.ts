import type { Framework } from '../../../eval/framework';
import { BYTE_TABLES } from './bytes';
import { LOCALE_CURRENCY } from './currencies';
import { NUMBER_FORMATTER } from './formatter';
import formatterSwift from './formatter.swift';
import { MEASUREMENT_TABLES } from './measurements';
import { DECIMAL_FUNCTIONS, NUMBER_TABLES } from './numbers';
import numbersSwift from './numbers.swift';
import { STYLE_TABLES } from './styles';
import stylesSwift from './styles.swift';
import { UNIT_CLASSES } from './units';
import unitsSwift from './units.swift';

export const foundationNumbers: Framework = {
  name: 'Foundation',
  swift: [formatterSwift, numbersSwift, stylesSwift, unitsSwift, ...UNIT_CLASSES],
  tables: {
    ...NUMBER_TABLES,
    ...STYLE_TABLES,
    ...BYTE_TABLES,
    ...MEASUREMENT_TABLES,
    NumberFormatter: NUMBER_FORMATTER,
    Locale: LOCALE_CURRENCY,
  },
  functions: DECIMAL_FUNCTIONS,
};
