// Builds what runs in a browser: `subdial/browser`, with its dependencies inside it, and the preview's page.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { build, type Metafile, type Plugin } from 'esbuild';

const HARFBUZZ = resolve('node_modules/harfbuzzjs/dist');

const ASSETS = new Map([
  ...readdirSync('dist/assets').map((name) => [name, `dist/assets/${name}`] as const),
  ['harfbuzz.wasm', `${HARFBUZZ}/harfbuzz.wasm`],
]);

/** What Emscripten's bindings otherwise compile from text, which a strict policy forbids. */
const INVOKER = `(_fail, invoke, target, free, result, _owner, ...types) => (...args) => {
  const held = [];
  const answer = invoke(target, ...args.map((arg, index) => types[index].toWireType(held, arg)));
  free(held);
  return result.fromWireType(answer);
}`;

function edited(file: string, edits: Record<string, string>): { contents: string; resolveDir: string } {
  let contents = readFileSync(file, 'utf8');
  for (const [from, to] of Object.entries(edits)) {
    if (!contents.includes(from)) throw new Error(`${file} no longer has ${from}`);
    contents = contents.replaceAll(from, to);
  }
  return { contents, resolveDir: dirname(file) };
}

/** The modules of src/host/browser/built.d.ts. */
const builtModules: Plugin = {
  name: 'built-modules',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^subdial:harfbuzz$/ }, () => ({ path: `${HARFBUZZ}/index.mjs` }));
    onLoad({ filter: /harfbuzzjs.dist.index\.mjs$/ }, ({ path }) =>
      edited(path, {
        'init(await createHarfBuzz());':
          'export async function start(wasmBinary) { init(await createHarfBuzz({ wasmBinary })); }',
      }),
    );
    // Its loader is handed the bytes, and so needs neither Node nor an address.
    onLoad({ filter: /harfbuzzjs.dist.harfbuzz\.js$/ }, ({ path }) =>
      edited(path, {
        'if(ENVIRONMENT_IS_NODE)': 'if(false)',
        'new URL("harfbuzz.wasm",import.meta.url).href': '"harfbuzz.wasm"',
        'import.meta.url': '""',
      }),
    );
    onLoad({ filter: /woff2-encoder.dist.decompress\.js$/ }, ({ path }) =>
      edited(path, { '(Function,m).apply(null,h)': `&&(${INVOKER})(...h)` }),
    );
    onResolve({ filter: /^subdial:/ }, ({ path }) => ({ path: path.replace('subdial:', ''), namespace: 'asset' }));
    onLoad({ filter: /^assets$/, namespace: 'asset' }, () => ({
      contents: `export default { ${[...ASSETS.keys()].map((name) => `'${name}': () => import('subdial:${name}')`).join()} }`,
    }));
    onLoad({ filter: /./, namespace: 'asset' }, ({ path }) => ({
      contents: deflateRawSync(readFileSync(ASSETS.get(path)!), { level: 9 }),
      loader: 'base64',
    }));
  },
};

function licencesOf({ inputs }: Metafile): string {
  const folders = Object.keys(inputs).flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
  return [...new Set(folders)]
    .sort()
    .map((folder) => {
      const texts = readdirSync(folder).filter((name) => /^licen[cs]e/i.test(name));
      if (texts.length === 0) throw new Error(`${folder} has no licence to pass on`);
      return [`# ${basename(folder)}`, ...texts.map((name) => readFileSync(`${folder}/${name}`, 'utf8'))].join('\n\n');
    })
    .join('\n\n');
}

const shared = { bundle: true, minify: true, format: 'esm', target: 'es2022', logLevel: 'warning' } as const;

const { metafile } = await build({
  ...shared,
  entryPoints: ['src/browser.ts', 'src/views.ts'],
  outdir: 'dist/browser',
  splitting: true,
  conditions: ['subdial-browser'],
  loader: { '.swift': 'text' },
  plugins: [builtModules],
  metafile: true,
});
writeFileSync('dist/browser/LICENSES.txt', licencesOf(metafile));

await build({
  ...shared,
  entryPoints: ['page.ts', 'page.css', 'index.html'].map((name) => `src/preview/page/${name}`),
  outdir: 'dist/preview',
  loader: { '.html': 'copy' },
});
