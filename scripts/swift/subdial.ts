// Runs Swift in Subdial, from the sources as they are now.
import { rmSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';

const pathTo = (file: string): string => fileURLToPath(new URL(`../../${file}`, import.meta.url));

export interface Run {
  /** Each call of `show`, with the first gap that was reported since the one before. */
  shown: { line: number; text: string; gap: string | undefined }[];
  /** The first gap after the last of them. An error that says what Subdial cannot do is one. */
  gap?: string;
  /** Subdial says that the app would crash. */
  crash?: string;
  /** A fault of Subdial's own. */
  exception?: string;
}

/** Reads a file, and gives a way to run its global functions by name. */
export type Interpreter = (source: string) => (name: string) => Run;

interface Fault {
  problem: { kind: string; name?: string };
}

type Listener = (shown: { line: number; text: string }, faults: Fault[]) => void;

interface Support {
  compile(source: string): { run(name: string, conditions: object, listener: Listener): { faults: Fault[] } };
}

/** The tests' helpers import these for work that is not asked of them here. */
const withoutUnused: Plugin = {
  name: 'without-unused',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^(subdial(\/swift)?|\.\/helpers)$/ }, ({ path }) => ({
      path,
      external: true,
      sideEffects: false,
    })),
};

async function loadSupport(): Promise<Support> {
  const outfile = pathTo(`out/swift-${process.pid}.js`);
  await build({
    stdin: { contents: "export { compile } from './test/support/swift';", resolveDir: pathTo('') },
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    packages: 'external',
    loader: { '.swift': 'text' },
    plugins: [withoutUnused],
    logLevel: 'error',
  });
  return import(pathToFileURL(outfile).href).finally(() => rmSync(outfile));
}

const gapOf = ([fault]: readonly Fault[]): string | undefined =>
  fault && `${fault.problem.kind} ${fault.problem.name ?? ''}`.trim();

function endingFor(thrown: unknown): Omit<Run, 'shown'> {
  const { name, code, message, cause } = thrown as Error & { code?: string };
  // The evaluator wraps an exception of its own, to give it a line.
  if (name !== 'SubdialError' || cause) return { exception: message };
  return code === 'swift-crash' && !message.includes('unless the guess') ? { crash: message } : { gap: message };
}

export async function loadInterpreter(): Promise<Interpreter> {
  const { compile } = await loadSupport();
  return (source) => {
    let program: ReturnType<typeof compile> | undefined;
    return (name) => {
      const shown: Run['shown'] = [];
      try {
        program ??= compile(source);
        const { faults } = program.run(name, {}, (each, before) => shown.push({ ...each, gap: gapOf(before) }));
        return { shown, gap: gapOf(faults) };
      } catch (error) {
        return { shown, ...endingFor(error) };
      }
    };
  };
}
