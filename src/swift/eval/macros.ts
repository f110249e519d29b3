import type { Position } from '../syntax/source';
import type { Declaration, ExpressionOf } from '../syntax/tree';
import type { Value } from '../values/values';
import { Argument } from './arguments';
import { choose } from './binder';
import { invoke, prepare } from './functions';
import type { Scope } from './scope';
import { unknownNamed } from './unknowns';

/** As `#function` gives it. */
function nameOfRunning(running: Declaration | undefined): string {
  if (running?.kind !== 'function') return running?.name ?? '';
  return `${running.name}(${running.parameters.map(({ label = '_' }) => `${label}:`).join('')})`;
}

/** What a macro that names its own place gives there. A file's name is the build's, and is not known. */
export function placeMacro(name: string, at: Position, running: Declaration | undefined): Value | undefined {
  if (name === '#function') return nameOfRunning(running);
  return name === '#line' || name === '#column'
    ? BigInt(at.file.sourceAt(at.start)[name === '#line' ? 'line' : 'column'])
    : undefined;
}

/** Any other macro is a framework's function whose name starts with `macro`, as `macroColorLiteral` does. */
export function evaluateMacro({ name, args, at }: ExpressionOf<'macro'>, scope: Scope): Value {
  const { machine, program } = scope;
  const own = placeMacro(name, at, scope.running);
  if (own !== undefined) return own;
  const members = program.globals(
    name.replace(/^#(.)/, (_, first: string) => `macro${first.toUpperCase()}`),
    undefined,
  );
  const given = Argument.written(args, scope);
  const signature = choose(members, given, machine);
  machine.reach(at);
  return signature ? invoke(prepare(signature, given, machine)) : unknownNamed(name, at, machine);
}
