import type { Table } from '../../../eval/framework';
import { BYTE_TABLES } from './bytes';
import { NUMBER_FORMATTER } from './formatter';
import formatterSwift from './formatter.swift';
import { LIST_STYLE } from './lists';
import { MEASUREMENT_TABLES } from './measurements';
import { NUMBER_TABLES } from './numbers';
import numbersSwift from './numbers.swift';
import { STYLE_TABLES } from './styles';
import stylesSwift from './styles.swift';
import { UNIT_CLASSES } from './units';
import unitsSwift from './units.swift';

export { LOCALE_SYMBOLS } from './currencies';
export { DECIMAL_FUNCTIONS } from './numbers';

export const NUMBERS_SWIFT = [formatterSwift, numbersSwift, stylesSwift, unitsSwift, ...UNIT_CLASSES];

export const NUMBERS_TABLES: Record<string, Table> = {
  ...NUMBER_TABLES,
  ...STYLE_TABLES,
  ...BYTE_TABLES,
  ...MEASUREMENT_TABLES,
  NumberFormatter: NUMBER_FORMATTER,
  ListFormatStyle: LIST_STYLE,
};
