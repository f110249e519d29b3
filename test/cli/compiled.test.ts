import { execFileSync } from 'node:child_process';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { project } from '../support/swift';

/** A module whose answer is printed by a new process each time, since the cache is written as a process ends. */
function sample() {
  const folder = project({ 'module.cjs': 'module.exports = () => "one";' });
  const [module, cache, main] = ['module.cjs', 'cache/code', 'main.mjs'].map((name) => join(folder, name));
  const contents = `import { requireCompiled } from './src/cli/io/compiled';
    console.log(requireCompiled(process.argv[2], process.argv[3])());`;
  const alias = { subdial: './src/base/errors' };
  buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    platform: 'node',
    format: 'esm',
    alias,
    outfile: main,
  });
  const run = (file = cache) => execFileSync(process.execPath, [main, module, file], { encoding: 'utf8' }).trim();
  return { module, cache, run };
}

test('compiled code is kept by the first run, and used by the next', () => {
  const { cache, run } = sample();
  expect(run()).toBe('one');
  const { ino } = statSync(cache);
  expect([run(), statSync(cache).ino]).toEqual(['one', ino]);
});

test('it is passed over once the source changes, though not in length', () => {
  const { module, run } = sample();
  run();
  writeFileSync(module, 'module.exports = () => "two";');
  expect(run()).toBe('two');
});

test('a damaged cache, or one that cannot be written, changes nothing', () => {
  const { module, cache, run } = sample();
  run();
  writeFileSync(cache, readFileSync(cache).fill(7, 60));
  expect([run(), run(join(module, 'below-a-file'))]).toEqual(['one', 'one']);
});
