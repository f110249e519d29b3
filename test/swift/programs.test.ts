import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compile } from '../support/swift';

// Each `func test…()` in these files is run. A line that ends in `// → text` must show that text, with `|` between what
// it shows on several turns. One that ends in `// ✗ code: words` must be where the run fails. The values are for 10:09 UTC
// on Friday 6 March 2026, in en-US. `npm run swift:record` writes them from a compiler, unless marked `Not recorded`.

const files = ['language', 'library'].flatMap((folder) =>
  readdirSync(join(import.meta.dirname, folder)).map((name) => `${folder}/${name}`),
);

describe.each(files)('%s', (file) => {
  const text = readFileSync(join(import.meta.dirname, file), 'utf8');
  const lines = text.split('\n');
  const { declarations, run } = compile(text);
  const lineOf = ({ at }) => at.file.sourceAt(at.start).line;

  test('parses', () => expect(declarations.flatMap(({ error }) => error?.message ?? [])).toEqual([]));

  test.each(declarations.filter(({ name }) => name.startsWith('test')).map((each) => [each.name, each]))(
    '%s',
    (name, declaration) => {
      const end = lines.indexOf('}', lineOf(declaration));
      const marked = (sign) =>
        lines.flatMap((line, index) =>
          index >= lineOf(declaration) && index < end && line.includes(`// ${sign}`)
            ? [[index + 1, line.split(`// ${sign}`)[1].trim()]]
            : [],
        );
      const [[line, failure] = []] = marked('✗');
      if (failure) {
        const [code, words] = failure.split(': ');
        return expect(() => run(name)).toThrow(
          expect.objectContaining({
            code,
            message: expect.stringContaining(words),
            source: expect.objectContaining({ line }),
          }),
        );
      }
      const { shown, faults } = run(name);
      const byLine = new Map();
      for (const each of shown) byLine.set(each.line, [...(byLine.get(each.line) ?? []), each.text]);
      expect(marked('→').length).toBeGreaterThan(0);
      expect(Object.fromEntries([...byLine].map(([at, texts]) => [at, texts.join(' | ')]))).toEqual(
        Object.fromEntries(marked('→')),
      );
      expect(faults).toEqual([]);
    },
  );
});
