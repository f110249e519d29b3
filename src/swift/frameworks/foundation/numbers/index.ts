import type { Framework } from '../../../eval/framework';
import { DECIMAL_FUNCTIONS, NUMBER_TABLES } from './numbers';
import numbersSwift from './numbers.swift';

export const foundationNumbers: Framework = {
  name: 'Foundation',
  swift: [numbersSwift],
  tables: NUMBER_TABLES,
  functions: DECIMAL_FUNCTIONS,
};
