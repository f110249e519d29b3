import { defineConfig, type Options } from 'tsup';

const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

// Each entry is one file, so that nothing waits on a chain of chunks. The command line, the worker and the matcher
// import the library by its name, and so share its one copy.
const shared: Options = {
  target: 'node20',
  splitting: false,
  external: ['subdial'],
  removeNodeProtocol: false,
  loader: { '.swift': 'text' },
  // Nearly every start needs these, and a tenth of valibot is enough.
  noExternal: ['valibot', 'fastest-levenshtein', 'svgpath'],
  // Node reads a file sooner if it is all ASCII, and esbuild leaves regular expressions and comments as they are.
  plugins: [{ name: 'ascii', renderChunk: (code) => ({ code: code.replace(/[^\0-~]/g, escaped) }) }],
};

export default defineConfig([
  {
    ...shared,
    entry: {
      index: 'src/index.ts',
      views: 'src/views.ts',
      swift: 'src/swift/index.ts',
      testing: 'src/testing/index.ts',
    },
    format: ['esm', 'cjs'],
    dts: true,
    shims: true,
  },
  { ...shared, entry: { worker: 'src/worker.ts' }, format: 'esm' },
  // What only some commands need is in chunks.
  { ...shared, entry: { cli: 'src/cli/main.ts', 'cli-worker': 'src/cli/worker.ts' }, format: 'esm', splitting: true },
  // Its code is built by scripts/build-browser.ts.
  {
    entry: ['src/browser.ts'],
    outDir: 'dist/browser',
    format: 'esm',
    dts: { only: true },
    tsconfig: 'tsconfig.browser.json',
  },
]);
