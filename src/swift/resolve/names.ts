import type { Position } from '../syntax/source';
import type { Expression, ExpressionOf, NameSyntax } from '../syntax/tree';
import { isCapital, optionalOf, seenAs } from '../types/kinds';
import { isFunction, offers, usable } from '../types/members';
import { isStatic, type Member, type Nominal, type Type } from '../types/nominal';
import type { Program } from '../types/program';
import { resolveType, typeInside, typeNamed } from '../types/written';
import type { Environment } from './environment';
import { typeOfDeclared, typeOfMember } from './members';

// What a bare name means: a local, then a member of `self` or of a type around it, then a global.

/** `self`, or a type around some code. */
export interface Holder {
  type: Type;
  isSelf: boolean;
}

const IMPLIED = /^(rawValue|allCases)$/;

/** `Self`, as the code sees it. In the app's protocol or superclass, that is only as that. */
function ownType({ owner, selfType }: Environment): Type | undefined {
  const type = selfType ?? owner?.type;
  const isPartial =
    owner && !owner.builtin && (owner.form === 'protocol' || (owner.form === 'class' && type?.nominal !== owner));
  return type && isPartial ? seenAs(type, [owner]) : type;
}

function findHolders(name: string, at: Position, owner: Nominal, type: Type): Holder[] {
  const plain = name.replace(/^[$_](?=\D)/, '');
  const membersOf = (nominal: Nominal): readonly Member[] => {
    const all = nominal.members(nominal.members(name).length ? name : plain);
    return type.nominal.form === 'protocol' ? all : usable(all, at);
  };
  // In an extension of `Optional`, or of `Double` for a whole number, `self` is not of the type that is extended.
  const members = [...membersOf(type.nominal), ...(type.nominal.lineage.includes(owner) ? [] : membersOf(owner))];
  const isImplied = IMPLIED.test(name) && type.nominal.form === 'enum';
  const holders: Holder[] = [];
  if (isImplied || members.some((member) => !isStatic(member))) holders.push({ type, isSelf: true });
  if (isImplied || members.some(isStatic)) holders.push({ type, isSelf: false });
  for (let outer = owner.parent; outer; outer = outer.parent)
    if (membersOf(outer).some(isStatic)) holders.push({ type: outer.type, isSelf: false });
  return holders;
}

/** Those that have a member of this name, innermost first. */
export function holdersOf(name: string, at: Position, environment: Environment): readonly Holder[] {
  const { owner, specialization } = environment;
  if (!owner) return [];
  return specialization
    .at(at)
    .at(name)
    .remember(() => findHolders(name, at, owner, ownType(environment)!));
}

/** What a name that is not a local variable's or function's may mean, in the order in which it is tried. */
export interface Meaning {
  /** As `typeWrittenAs` gives it. */
  type: Type | undefined | null;
  holders: readonly Holder[];
  /** They are found when they are first needed, since most names are not theirs. */
  globals(): readonly Member[];
  isModule: boolean;
}

function globalsNamed(name: string, at: Position, program: Program): Meaning['globals'] {
  let globals: readonly Member[] | undefined;
  return () => (globals ??= usable(program.globals(name, at.file), at));
}

export function meaningOf(expression: ExpressionOf<'name'>, environment: Environment): Meaning {
  return environment.specialization
    .at(expression)
    .at('meaning')
    .remember(() => {
      const { name, at } = expression;
      const { program } = environment;
      const type = typeWrittenAs(expression, environment);
      return {
        type,
        holders: holdersOf(name, at, environment),
        globals: globalsNamed(name, at, program),
        isModule: type === null && program.isModule(name, at.file, environment),
      };
    });
}

/** The module that an expression names, as `Swift` does in `Swift.max`. */
export function moduleIn(base: Expression, environment: Environment): string | undefined {
  return base.kind === 'name' && !environment.find(base.name) && meaningOf(base, environment).isModule
    ? base.name
    : undefined;
}

const isInStatic = ({ running }: Environment): boolean => running?.modifiers.has('static') ?? false;

export function typeOfHolder({ type, isSelf }: Holder, environment: Environment): Type {
  return isSelf && !isInStatic(environment) ? type : environment.program.type('Metatype', type);
}

export const isOperator = (name: string): boolean => /^[^\p{L}\p{Emoji_Presentation}_$]/u.test(name);

export const isNamed = (expression: Expression, name: string): boolean =>
  expression.kind === 'name' && expression.name === name;

function typeOfSelf(environment: Environment): Type | undefined {
  const type = ownType(environment);
  // `guard let self` has unwrapped it.
  if (environment.owner?.builtin === 'Optional') return environment.find('self')?.type ?? type;
  return type && typeOfHolder({ type, isSelf: true }, environment);
}

export function typeOfName(expression: ExpressionOf<'name'>, environment: Environment): Type | undefined {
  const { name, at } = expression;
  const { program } = environment;
  if (name === 'self') return typeOfSelf(environment);
  if (name === 'super') return environment.owner?.superclass?.of([], { spelling: 'super' });
  const variable = environment.find(name);
  if (variable) return variable.type;
  if (environment.findFunctions(name) || isOperator(name)) return program.type('_Closure');
  const type = typeWrittenAs(expression, environment);
  if (type !== null) return program.type('Metatype', type);
  const [holder] = holdersOf(name, at, environment);
  if (holder) return typeOfMember(typeOfHolder(holder, environment), name, at);
  const globals = usable(program.globals(name, at.file), at);
  const property = globals.find((each) => !isFunction(each));
  return property
    ? typeOfDeclared(property, undefined, program)
    : globals.length
      ? program.type('_Closure')
      : undefined;
}

type Written = Type | undefined | null;

const argumentsOf = ({ generics = [] }: NameSyntax, environment: Environment): (Type | undefined)[] =>
  generics.map((each) => resolveType(each, environment));

/**
 * The type that an expression spells, as `[Int: Int]` does. It is `null` if it spells none, and nothing for a generic
 * parameter that is not known. `mustBe` is for where only a type can stand, so that a name from a missing module is one.
 */
export function typeWrittenAs(expression: Expression, environment: Environment, mustBe = false): Written {
  const { program } = environment;
  const composed = (name: string, parts: readonly Expression[], labels?: (string | undefined)[]): Written => {
    const args: (Type | undefined)[] = [];
    for (const part of parts) {
      const type = typeWrittenAs(part, environment, mustBe);
      if (type === null) return null;
      args.push(type);
    }
    return program.builtin(name).of(args, { labels });
  };
  switch (expression.kind) {
    case 'name': {
      const { name, at } = expression;
      if (environment.find(name) || !(isCapital(name) || environment.findType(name) !== undefined)) return null;
      const type = typeNamed(name, at.file, environment, argumentsOf(expression, environment));
      return type === null && mustBe ? program.foreign(name).type : type;
    }
    case 'member': {
      const { base, name, at } = expression;
      if (!isCapital(name)) return null;
      if (base.kind === 'name' && program.isModule(base.name, at.file, environment))
        return typeNamed(name, at.file, { program }, argumentsOf(expression, environment));
      const outer = typeWrittenAs(base, environment, mustBe);
      const type = outer && typeInside(outer, name, argumentsOf(expression, environment));
      return type === null && mustBe && outer ? program.foreign(`${outer.nominal.name}.${name}`).type : type;
    }
    case 'array':
      return expression.elements.length === 1 ? composed('Array', expression.elements) : null;
    case 'dictionary':
      return expression.pairs.length === 1 ? composed('Dictionary', expression.pairs[0]!) : null;
    case 'tuple': {
      const { elements } = expression;
      return elements.length > 1
        ? composed(
            'Tuple',
            elements.map(({ value }) => value),
            elements.map(({ label }) => label),
          )
        : null;
    }
    case 'maybe': {
      const type = typeWrittenAs(expression.base, environment, mustBe);
      return type && optionalOf(type);
    }
    default:
      return null;
  }
}

/** Whether what stands before a name can only be a type, as the `[Reading]` of `[Reading].samples` must. */
export function mustBeType(base: Expression, name: string, program: Program): boolean {
  if (base.kind === 'name' || base.kind === 'member') return false;
  if (name === 'self' || name === 'init') return true;
  return (
    (base.kind === 'array' || base.kind === 'dictionary') &&
    offers(program.type(base.kind === 'array' ? 'Array' : 'Dictionary'), name)
  );
}
