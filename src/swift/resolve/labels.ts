import type { ArgumentSyntax, Expression, Parameter } from '../syntax/tree';
import { unwrapped } from '../types/kinds';
import { resolveType, type TypeContext } from '../types/written';

// Which argument goes to which parameter. The app's functions and the frameworks' are alike here.

/** An argument, as far as the resolver sees it. One that a framework gives has no syntax. */
export interface Operand {
  readonly label: string | undefined;
  readonly trailing: boolean;
  readonly syntax?: Expression | undefined;
}

/** For each parameter, the places of its arguments: none if it takes its default, and several if it is variadic. */
export type Binding = readonly (readonly number[])[];

export const operandsOf = (args: readonly ArgumentSyntax[]): Operand[] =>
  args.map(({ label, trailing = false, value }) => ({ label, trailing, syntax: value }));

export const hasAttribute = ({ attributes }: Pick<Parameter, 'attributes'>, name: string): boolean =>
  attributes.length > 0 && attributes.some((each) => each.name === name);

export const isBuilt = ({ attributes }: Pick<Parameter, 'attributes'>): boolean =>
  attributes.some(({ name }) => name.endsWith('Builder'));

function takesClosure(parameter: Parameter, context: TypeContext): boolean {
  if (hasAttribute(parameter, 'autoclosure')) return false;
  if (parameter.type?.kind === 'function' || isBuilt(parameter)) return true;
  const resolved = unwrapped(resolveType(parameter.type, context));
  return !resolved || resolved.nominal.form === 'foreign' || /^(Function|Any)$/.test(resolved.nominal.builtin ?? '');
}

/** Whether the arguments' labels come among the parameters' in order. Most overloads fail this, and are passed over quickly. */
export function hasLabels(parameters: readonly Parameter[], args: readonly Operand[]): boolean {
  let index = 0;
  for (const { label } of args) {
    if (label === undefined) continue;
    while (index < parameters.length && parameters[index]!.label !== label) index++;
    if (index++ >= parameters.length) return parameters.at(-1)?.name === 'ignored';
  }
  return true;
}

export function bind(
  parameters: readonly Parameter[],
  args: readonly Operand[],
  isNative: boolean,
  context: TypeContext,
): Binding | undefined {
  const binding: number[][] = [];
  const from = (index: number, next: number): boolean => {
    if (index === parameters.length) return next === args.length;
    const parameter = parameters[index]!;
    const argument = args[next];
    binding[index] = [];
    // A framework's `ignored...` takes whatever there is.
    if (isNative && parameter.variadic && parameter.name === 'ignored') return true;
    const takes =
      argument &&
      (argument.trailing && argument.label === undefined
        ? takesClosure(parameter, context)
        : argument.label === parameter.label);
    if (takes) {
      let end = next + 1;
      while (parameter.variadic && args[end] && args[end]!.label === undefined && !args[end]!.trailing) end++;
      if (from(index + 1, end)) {
        binding[index] = Array.from({ length: end - next }, (_, offset) => next + offset);
        return true;
      }
    }
    const mayBeAbsent = parameter.fallback || parameter.variadic || (isNative && parameter.type?.kind === 'optional');
    return Boolean(mayBeAbsent) && from(index + 1, next);
  };
  return from(0, 0) ? binding : undefined;
}

/** The arguments of a function that is called as a value, under the labels that it is declared with. */
export function labelledFor(parameters: readonly Parameter[], args: readonly Operand[]): Operand[] {
  return args.map(({ syntax }, index) => ({ label: parameters[index]?.label, trailing: false, syntax }));
}
