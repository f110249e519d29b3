import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { LAYERS } from '../scripts/layers.js';

const files = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => join('src', file));

const imports = new Map(
  files.map((file) => {
    const paths = [...readFileSync(file, 'utf8').matchAll(/from '(\.[^']+)'/g)].map(([, to]) =>
      join(dirname(file), to),
    );
    return [file, paths.flatMap((to) => [`${to}.ts`, join(to, 'index.ts')]).filter((to) => files.includes(to))];
  }),
);

function reachedFrom(file) {
  const reached = new Set(imports.get(file));
  for (const each of reached) for (const next of imports.get(each)) reached.add(next);
  return reached;
}

test('no cycle of imports crosses a folder', () => {
  const crossing = files.flatMap((file) =>
    imports
      .get(file)
      .filter((to) => dirname(to) !== dirname(file) && reachedFrom(to).has(file))
      .map((to) => `${file} → ${to}`),
  );
  expect(crossing).toEqual([]);
});

test('a layer may import only those above it', () => {
  const order = Object.keys(LAYERS);
  const layerOf = (path) => (order.includes(path) ? path : path.split('/')[0]);
  const upward = order.flatMap((layer, place) => LAYERS[layer].filter((to) => order.indexOf(layerOf(to)) >= place));
  expect(upward).toEqual([]);
});

test.each([
  ['src/swift/types/a.ts', '../values/values', 'src/swift/types may import only'],
  ['src/swift/eval/a.ts', '../load', 'src/swift/eval may import only'],
  ['src/layout/text/a.ts', 'culori', 'src/layout is pure'],
  ['src/cli/a.ts', '../engine/pipeline', 'src/cli may import only'],
  ['src/elsewhere/a.ts', '../base/errors', 'Give this folder a layer'],
])(
  'lint refuses %s an import of %s',
  async (filePath, specifier, words) => {
    const [{ messages }] = await new ESLint().lintText(`export * from '${specifier}';`, { filePath });
    expect(messages.map(({ message }) => message)).toEqual([expect.stringContaining(words)]);
  },
  30_000,
);
