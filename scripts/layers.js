// The tree of docs/architecture.md, as a lint rule.
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const SOURCE = join(dirname(fileURLToPath(import.meta.url)), '../src');
const PLATFORM = ['#host', '#libraries', 'host/host'];
const DRAWING = ['model', 'geometry', 'fonts', 'providers', 'compose', 'render', 'rules'];
const READING = ['swift/syntax', 'swift/project', 'swift/types'];
const RUNNING = [...READING, 'swift/resolve', 'swift/values', 'swift/eval'];

/** Who may import whom, besides `base`, which all may. A folder names only those above it. */
export const LAYERS = {
  base: [],
  host: [],
  wasm: [],
  model: ['#libraries'],
  geometry: ['model'],
  fonts: [...PLATFORM, 'model', 'geometry'],
  providers: ['model', 'geometry'],
  layout: ['model', 'geometry', 'fonts', 'providers'],
  families: ['model', 'geometry', 'providers'],
  faces: ['model', 'geometry', 'providers', 'families'],
  compose: ['model', 'providers', 'families', 'faces'],
  render: [...PLATFORM, 'model', 'geometry', 'fonts'],
  formats: [...PLATFORM, 'model'],
  rules: ['model', 'geometry', 'render'],
  'swift/syntax': [],
  'swift/project': ['#host', 'model', 'formats', 'swift/syntax'],
  'swift/types': ['swift/syntax', 'swift/project'],
  'swift/resolve': ['swift/syntax', 'swift/types'],
  'swift/values': ['swift/syntax', 'swift/types'],
  'swift/eval': ['model', 'providers', 'formats', ...READING, 'swift/resolve', 'swift/values'],
  'swift/frameworks': ['#host', 'model', 'geometry', 'providers', 'formats', ...RUNNING],
  'swift/widgets': ['#host', 'model', 'providers', ...RUNNING, 'swift/frameworks'],
  swift: ['#host', 'model', 'providers', 'formats', ...RUNNING, 'swift/frameworks', 'swift/widgets'],
  engine: [...PLATFORM, ...DRAWING, 'layout', 'formats'],
  batch: ['#host', ...DRAWING, 'engine'],
  api: ['#host', ...DRAWING, 'engine', 'batch'],
  // These draw as any user does, through the library's name. Of its inside they have only helpers and tables of names.
  preview: ['subdial', 'model/devices', 'model/documents', 'model/faces', 'model/text-styles'],
  testing: ['subdial'],
  cli: [
    'subdial',
    '../package.json',
    '#host',
    'engine/pool',
    'formats/config',
    'swift/project/listing',
    'preview/server',
    'testing',
  ],
};

/** These are functions of their arguments, and import no package. */
const PURE = ['geometry', 'providers', 'layout', 'families', 'faces', 'compose', 'rules'];

const isWithin = (path, folder) => path === folder || path.startsWith(`${folder}/`);
const pathInSource = (path) => relative(SOURCE, path).replaceAll(sep, '/');
const longestFirst = Object.keys(LAYERS).sort((a, b) => b.length - a.length);
const layerOf = (path) => longestFirst.find((folder) => isWithin(path, folder));

function faultOf(file, specifier) {
  const layer = layerOf(pathInSource(file));
  if (!layer) return pathInSource(file).includes('/') ? 'Give this folder a layer in scripts/layers.js.' : undefined;
  const isPackage = !/^(\.|#|subdial(\/|$))/.test(specifier);
  if (isPackage) return PURE.includes(layer) ? `src/${layer} is pure: no I/O, clock or canvas.` : undefined;
  const target = specifier.startsWith('.') ? pathInSource(join(dirname(file), specifier)) : specifier;
  const allowed = ['base', ...LAYERS[layer]];
  if (layerOf(target) === layer || allowed.some((each) => isWithin(target, each))) return undefined;
  return `src/${layer} may import only: ${allowed.join(', ')}.`;
}

export const layers = {
  create(context) {
    const check = ({ source }) => {
      const message = typeof source?.value === 'string' && faultOf(context.filename, source.value);
      if (message) context.report({ node: source, message });
    };
    return { 'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration': check };
  },
};
