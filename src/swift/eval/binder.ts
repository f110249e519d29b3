import { Overloads, type Request } from '../resolve/overloads';
import type { Signature, Types } from '../resolve/signatures';
import { isAbstract } from '../types/kinds';
import type { Member, Type } from '../types/nominal';
import type { Argument } from './arguments';
import type { Machine } from './machine';
import { completed, operandTypeOf } from './value-types';

// Asks the resolver which overload a call means. Its answer is kept, so a call is resolved once for each specialization.

export interface Question extends Pick<Request, 'expected' | 'strict' | 'unlabelled'> {
  /** The type that the members are of. */
  receiver?: Type | undefined;
}

/** The arguments' types, with those of some taken from their values. What is evaluated for that is evaluated in order. */
function typesWithValues(
  overloads: Overloads,
  asked: readonly number[],
  args: readonly Argument[],
  machine: Machine,
): Types {
  if (asked.length === 0) return overloads.types;
  const types = [...overloads.types];
  for (const index of overloads.readable) {
    if (index > asked.at(-1)!) break;
    const value = args[index]!.value(overloads.hintAt(index));
    if (!asked.includes(index)) continue;
    const type = asked === overloads.readable || isAbstract(types[index]) ? undefined : types[index];
    types[index] = type ? completed(type, value, machine.program) : operandTypeOf(value, machine.program);
  }
  return types;
}

/** Nothing, if none of the members takes these arguments. */
export function choose(
  members: readonly Member[],
  args: readonly Argument[],
  machine: Machine,
  { receiver, expected, strict, unlabelled }: Question = {},
): Signature | undefined {
  if (members.length === 0) return undefined;
  const { program } = machine;
  const scope = args.find((each) => each.scope)?.scope;
  let place = (scope?.specialization ?? program.memo).at(unlabelled ? 'unlabelled' : strict ? 'strict' : undefined);
  for (const { syntax, label } of args) place = place.at(syntax ?? label);
  const overloads = place
    .at(members)
    .at(receiver)
    .at(expected)
    .remember(() => {
      const operands = args.map(({ label, trailing, syntax }) => ({ label, trailing, syntax }));
      return new Overloads({ members, operands, receiver, program, expected, strict, unlabelled }, scope);
    });
  if (overloads.isEmpty) return undefined;
  // A framework may declare a looser type than Apple does, so the values have the last word before a call is given up.
  return (
    overloads.choose(scope, typesWithValues(overloads, overloads.unsure, args, machine)) ??
    overloads.choose(scope, typesWithValues(overloads, overloads.readable, args, machine))
  );
}
