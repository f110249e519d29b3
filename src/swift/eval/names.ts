import { remembered } from '../../base/cache';
import type { Position } from '../syntax/source';
import type { ExpressionOf } from '../syntax/tree';
import { isCapital } from '../types/kinds';
import { isFunction, usable } from '../types/members';
import { isStatic, type Nominal, type Type } from '../types/nominal';
import { typeNamed } from '../types/written';
import { Cell } from '../values/cells';
import { Metatype, type Value } from '../values/values';
import type { Receiver } from './functions';
import { propertyAmong } from './lookup';
import { findMember, functionValue, valueOfMember } from './members';
import { operatorValue } from './operators';
import type { Scope } from './scope';

// What a bare name means: a local, then a member of `self` or of a type around it, then a global.

const IMPLIED = /^(rawValue|allCases)$/;

/** Which of the values and types around some code have a member of a name. */
interface Holding {
  name: string;
  owner: Nominal;
  own: Nominal;
  inSelf: boolean;
  inType: boolean;
  /** The types around, innermost first. */
  outers: Nominal[];
}

function holdingOf(name: string, at: Position, owner: Nominal, own: Nominal): Holding {
  const plain = name.replace(/^[$_](?=\D)/, '');
  const membersOf = (nominal: Nominal): ReturnType<typeof usable> =>
    usable(nominal.members(nominal.members(name).length ? name : plain), at);
  // In an extension of `Optional`, or of `Double` for a whole number, `self` is not of the type that is extended.
  const members = [...membersOf(own), ...(own.lineage.includes(owner) ? [] : membersOf(owner))];
  const isImplied = IMPLIED.test(name) && own.form === 'enum';
  const outers: Nominal[] = [];
  for (let outer = owner.parent; outer; outer = outer.parent) if (membersOf(outer).some(isStatic)) outers.push(outer);
  const inSelf = isImplied || members.some((member) => !isStatic(member));
  return { name, owner, own, inSelf, inType: isImplied || members.some(isStatic), outers };
}

/** The last answer for each place in the code, which is nearly always the next too. */
const lastHolding = remembered<Position, { holding: Holding | undefined }>(() => ({ holding: undefined }));

/** The values and types around some code that have a member of this name, innermost first. */
export function holdersOf(scope: Scope, name: string, at: Position): Receiver[] {
  const { owner, selfType } = scope;
  const self = owner && scope.find('self');
  if (!self) return [];
  const type = selfType ?? owner.type;
  const last = lastHolding(at);
  if (last.holding?.name !== name || last.holding.owner !== owner || last.holding.own !== type.nominal)
    last.holding = holdingOf(name, at, owner, type.nominal);
  const { inSelf, inType, outers } = last.holding;
  const holders: Receiver[] = inSelf ? [{ self, type }] : [];
  if (inType) holders.push({ self: new Cell(new Metatype(type)), type });
  for (const outer of outers) holders.push({ self: new Cell(new Metatype(outer.type)), type: outer.type });
  return holders;
}

/** Nothing, if it means nothing here. `functions` is whether it may mean one. */
export function findName(
  { name, at, generics }: ExpressionOf<'name'>,
  scope: Scope,
  expected?: Type,
  functions = true,
): Value | undefined {
  const { machine, program } = scope;
  const variable = scope.find(name === 'super' ? 'self' : name);
  if (variable) return variable.get();
  const local = functions ? scope.findFunctions(name) : undefined;
  if (local) return functionValue(local, name, at, machine);
  const type = isCapital(name) ? typeNamed(name, at.file, scope) : null;
  if (type)
    return new Metatype(generics ? { nominal: type.nominal, args: generics.map((each) => scope.resolve(each)) } : type);
  for (const holder of functions ? holdersOf(scope, name, at) : []) {
    const value = findMember(holder.self.get(), name, at, machine, expected, holder.type);
    if (value !== undefined) return value;
  }
  if (/^[^\p{L}\p{Emoji_Presentation}_$]/u.test(name)) return operatorValue(name, at, machine);
  const globals = usable(program.globals(name, at.file), at);
  const property = propertyAmong(globals, machine);
  if (property) return valueOfMember(property, machine, undefined, expected);
  if (globals.length) return functions ? functionValue(globals.filter(isFunction), name, at, machine) : undefined;
  // It may be a type from a module that is not here, which the app's own extensions add to.
  return isCapital(name) && type === null && !machine.world.values.has(name)
    ? new Metatype(program.foreign(name).type)
    : undefined;
}
