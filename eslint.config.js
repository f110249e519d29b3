import js from '@eslint/js';
import typescript from 'typescript-eslint';
import { layers } from './scripts/layers.js';

const ONLY_HOST = 'Only src/host and the users of the public API may use Node or Skia.';

export default typescript.config(
  { ignores: ['dist', 'out'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ['{src,scripts,bench,examples}/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['src/**/*.ts'], plugins: { subdial: { rules: { layers } } }, rules: { 'subdial/layers': 'error' } },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/{host,preview,testing,cli}/**'],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex: '^(node:|@napi-rs/)', message: ONLY_HOST }] }],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Identifier[name=/^(Buffer|NodeJS|process|require|setImmediate)$/]:not(.property)',
          message: ONLY_HOST,
        },
        { selector: 'ImportExpression', message: 'Load it through #libraries.' },
      ],
    },
  },
);
