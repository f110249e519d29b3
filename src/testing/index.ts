import { existsSync, readFileSync, rmSync } from 'node:fs';
import { relative } from 'node:path';
import { render, SubdialError, type Renderer, type RenderOptions } from 'subdial';
import type { SwiftOptions } from 'subdial/swift';
import { writeWhole } from './write-whole';
import { compare } from './compare';
import { withReference, type MatcherState } from './naming';
import { type Received, subjectsOf } from './subjects';

export type SnapshotOptions = Omit<RenderOptions, 'format'> &
  SwiftOptions & {
    /** Names the reference file. Default the test's name. */
    name?: string;
    /** For your own fonts, assets or symbols. */
    renderer?: Renderer;
  };

interface MatcherResult {
  pass: boolean;
  message(): string;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- vitest and Jest both read their matchers' types from here
  namespace jest {
    // eslint-disable-next-line @typescript-eslint/no-unused-vars, @typescript-eslint/no-empty-object-type -- must match their declarations
    interface Matchers<R, T = {}> {
      toMatchComplicationSnapshot(options?: SnapshotOptions): Promise<void>;
    }
  }
}

/** `all` under the update flag, `none` in CI, and otherwise `new`. */
function updateMode({ snapshotState = {} }: MatcherState): string {
  const { _updateSnapshot: mode = process.env.CI ? 'none' : 'new' } = snapshotState as { _updateSnapshot?: string };
  return mode;
}

const resultOf = (pass: boolean, message = ''): MatcherResult => ({ pass, message: () => message });

async function judge(file: string, actual: Buffer, mode: string): Promise<MatcherResult> {
  const shown = relative(process.cwd(), file);
  const stripFile = file.replace(/\.png$/, '.diff.png');
  const exists = existsSync(file);
  if (!exists && mode === 'none')
    return resultOf(
      false,
      `There is no reference picture ${shown}, and CI does not write one. Run the tests locally, look at it, and commit it.`,
    );
  const difference = exists ? await compare(readFileSync(file), actual) : undefined;
  if (difference && mode !== 'all') {
    writeWhole(stripFile, difference.strip);
    const strip = relative(process.cwd(), stripFile);
    return resultOf(
      false,
      `The picture does not match ${shown}: ${difference.summary}.\nSee ${strip} (expected, actual, difference). If the change is meant, run again with -u.`,
    );
  }
  if (difference || !exists) writeWhole(file, actual);
  rmSync(stripFile, { force: true });
  return resultOf(true);
}

/** For `expect.extend`. Importing this module registers it with vitest or Jest. */
export async function toMatchComplicationSnapshot(
  this: MatcherState,
  received: Received,
  { name, renderer, values, root, ...options }: SnapshotOptions = {},
): Promise<MatcherResult> {
  if (this.isNot) throw new SubdialError('invalid-value', '', 'toMatchComplicationSnapshot cannot be used with .not.');
  return withReference(this, name, async (file) => {
    const failures: string[] = [];
    const fileWith = (suffix: string): string => file.replace(/\.png$/, () => `${suffix}.png`);
    const subjects = await subjectsOf(received, { values, root }, options, (suffix) => existsSync(fileWith(suffix)));
    for (const { document, family, suffix } of subjects) {
      const { data, usesCurrentTime } = await (renderer?.render ?? render)(document, {
        ...options,
        family,
        format: 'png',
      });
      if (usesCurrentTime) {
        throw new SubdialError(
          'time-not-set',
          'options.now',
          'this picture depends on the time, so its snapshot would go stale. Pass a fixed one, such as { now: "2026-03-08T10:09:00Z" }.',
        );
      }
      const { pass, message } = await judge(fileWith(suffix), data, updateMode(this));
      if (!pass) failures.push(message());
    }
    return resultOf(failures.length === 0, failures.join('\n'));
  });
}

type Extensible = { extend?(matchers: object): void } | undefined;
const globals = globalThis as Record<string | symbol, unknown>;
// vitest keeps its `expect` under this symbol even when it has no globals.
((globals.expect ?? globals[Symbol.for('expect-global')]) as Extensible)?.extend?.({ toMatchComplicationSnapshot });
