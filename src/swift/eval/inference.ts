import type { Expression, ExpressionOf } from '../syntax/tree';
import { isCapital, isOptional, unwrapped } from '../types/kinds';
import { isFunction } from '../types/members';
import { isStatic, type Member, type Type } from '../types/nominal';
import { typeDeclaredBy, typeNamed } from '../types/written';
import { Cell } from '../values/cells';
import { Argument } from './arguments';
import { bind } from './binder';
import { typeOf } from './coercion';
import { scopeFor } from './functions';
import { holdersOf } from './names';
import type { Scope } from './scope';

// What the declarations say of an expression's type, with nothing run. A value cannot always say: `nil` does not know
// what it wraps, nor an empty array what it holds. It is often not known, and then the value decides.

const isMetatype = (type: Type | undefined): boolean => type?.nominal.builtin === 'Metatype';

/** How many initial values are followed to find a property's type. */
const MOST_HOPS = 4;

function typeOfMember(
  members: readonly Member[],
  selfType: Type | undefined,
  scope: Scope,
  hops: number,
  args?: ExpressionOf<'call'>['args'],
): Type | undefined {
  const scopeOf = (member: Member): Scope => scopeFor(member, scope.machine, { self: new Cell(null), type: selfType });
  if (args) {
    const given = Argument.written(args, scope);
    const matching = members
      .filter(isFunction)
      .filter((each) => bind(each.declaration.parameters, given, each.native !== undefined, () => scopeOf(each)));
    const [first, ...others] = matching.map((each) => scopeOf(each).resolve(each.declaration.result));
    if (matching.length) return others.every((each) => each?.nominal === first?.nominal) ? first : undefined;
  }
  const member = members.find((each) => !isFunction(each));
  if (!member) return undefined;
  const { declaration } = member;
  if (declaration.kind === 'case') return selfType;
  if (declaration.kind !== 'variable') {
    const type = typeDeclaredBy(member, scope.program, selfType);
    return args ? type : type && scope.program.type('Metatype', type);
  }
  if (args) return undefined;
  if (declaration.type) return scopeOf(member).resolve(declaration.type);
  return declaration.initial && hops < MOST_HOPS
    ? inferType(declaration.initial, scopeOf(member), hops + 1)
    : undefined;
}

function typeOfName(
  { name, at }: ExpressionOf<'name'>,
  scope: Scope,
  hops: number,
  args?: ExpressionOf<'call'>['args'],
): Type | undefined {
  const variable = scope.find(name);
  if (variable && name === 'self' && scope.owner?.builtin !== 'Optional') return scope.selfType;
  if (variable)
    return args
      ? undefined
      : (variable.type ?? (variable instanceof Cell ? typeOf(variable.peek(), scope.program) : undefined));
  const type = isCapital(name) ? typeNamed(name, at.file, scope) : undefined;
  // An initializer may fail, and so its type is not the call's.
  if (type)
    return args
      ? type.nominal.builtin === 'Double' || !type.nominal.builtin
        ? type
        : undefined
      : scope.program.type('Metatype', type);
  const [holder] = holdersOf(scope, name, at);
  return typeOfMember(
    scope.findFunctions(name) ?? holder?.type?.nominal.members(name) ?? scope.program.globals(name, at.file),
    holder?.type,
    scope,
    hops,
    args,
  );
}

function typeOn(
  base: Expression,
  name: string,
  scope: Scope,
  hops: number,
  args?: ExpressionOf<'call'>['args'],
): Type | undefined {
  const given = inferType(base, scope, hops);
  // With no "?" before it, a member of an optional is the optional's own, or is of one that unwraps itself.
  const owner = isOptional(given) && given!.nominal.members(name).length ? given : unwrapped(given);
  if (!owner)
    return /^(first|last|min|max|randomElement)$/.test(name) ? scope.program.type('Optional', undefined) : undefined;
  if (owner.nominal.builtin === 'Tuple')
    return owner.args[/^\d/.test(name) ? Number(name) : (owner.labels?.indexOf(name) ?? -1)];
  const type = isMetatype(owner) ? owner.args[0] : owner;
  const members = type?.nominal.members(name) ?? [];
  return typeOfMember(
    base.kind === 'name' && base.name === 'self'
      ? members
      : members.filter((each) => isStatic(each) === isMetatype(owner)),
    type,
    scope,
    hops,
    args,
  );
}

/** A long chain is looked at again at each link, and no more than this much of it is ever of use. */
const MOST_LINKS = 6;

function lengthOf(expression: Expression): number {
  let length = 0;
  for (let link = expression; 'base' in link && length <= 2 * MOST_LINKS; link = link.base) length++;
  return length;
}

export function inferType(expression: Expression, scope: Scope, hops = 0): Type | undefined {
  const { program } = scope;
  const of = (inner: Expression): Type | undefined => inferType(inner, scope, hops);
  if (lengthOf(expression) > 2 * MOST_LINKS) return undefined;
  switch (expression.kind) {
    case 'literal':
      return typeof expression.value === 'number' ? program.type('Double') : undefined;
    case 'name':
      return typeOfName(expression, scope, hops);
    case 'member':
      return typeOn(expression.base, expression.name, scope, hops);
    case 'call': {
      const { base, args } = expression;
      if (base.kind === 'array' && base.elements[0]) return program.type('Array', of(base.elements[0])?.args[0]);
      return base.kind === 'name'
        ? typeOfName(base, scope, hops, args)
        : base.kind === 'member'
          ? typeOn(base.base, base.name, scope, hops, args)
          : undefined;
    }
    case 'subscript': {
      const owner = unwrapped(of(expression.base));
      const [first, second] = expression.args;
      if (owner?.nominal.builtin === 'Dictionary')
        return second ? owner.args[1] : program.type('Optional', owner.args[1]);
      const isRange = first && 'operator' in first.value && first.value.operator.startsWith('..');
      if (owner?.nominal.builtin === 'Array' && !first?.label) return isRange ? owner : owner.args[0];
      return owner && typeOfMember(owner.nominal.members('subscript'), owner, scope, hops, expression.args);
    }
    case 'force':
    case 'maybe':
      return unwrapped(of(expression.base));
    case 'chain':
      return program.type('Optional', unwrapped(of(expression.base)));
    case 'try':
      return expression.operator === '?'
        ? program.type('Optional', unwrapped(of(expression.operand)))
        : of(expression.operand);
    case 'cast':
      if (expression.operator === 'is') return undefined;
      return expression.operator === 'as?'
        ? program.type('Optional', scope.resolve(expression.type))
        : scope.resolve(expression.type);
    case 'prefix':
      return expression.operator === '-' ? of(expression.operand) : undefined;
    case 'ternary':
      return of(expression.yes) ?? of(expression.no);
    case 'binary': {
      const { operator, left, right } = expression;
      if (operator === '??') return of(right) ?? unwrapped(of(left));
      const type =
        /^[-+*/]$/.test(operator) && hops < MOST_HOPS ? (of(right) ?? inferType(left, scope, hops + 1)) : undefined;
      return type?.nominal.builtin === 'Double' && inferType(left, scope, hops + 1)?.nominal.builtin !== 'Date'
        ? type
        : undefined;
    }
    default:
      return undefined;
  }
}
