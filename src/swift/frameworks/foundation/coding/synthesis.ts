import { remembered } from '../../../../base/cache';
import { allCases } from '../../../eval/enums';
import { scopeFor } from '../../../eval/functions';
import type { Machine } from '../../../eval/machine';
import { firstValue } from '../../../eval/properties';
import { typeOf } from '../../../eval/value-types';
import { rawTypeOf, wrapperOf } from '../../../resolve/initializers';
import { typeOfProperty } from '../../../resolve/members';
import type { TypeSyntax } from '../../../syntax/tree';
import { isApps, isFunction } from '../../../types/members';
import type { Member, Nominal, Type, VariableMember } from '../../../types/nominal';
import { resolveType, typeInside, withGenerics } from '../../../types/written';
import type { Case } from '../../../values/values';
import type { Key } from './keys';

// What the compiler would write for a type that only says that it is `Codable`.

export interface Field {
  /** Where an instance keeps it. In a case's payload, its label or `_0`. */
  name: string;
  key: Key;
  type(): Type | undefined;
  /** A `let` with a value is written, and never read. */
  isFixed?: boolean;
  /** The key that `values` may use in place of an odd one. */
  plainKey?: string;
}

function typeIn(syntax: TypeSyntax | undefined, { owner, scope }: Member, selfType: Type): Type | undefined {
  return resolveType(syntax, { program: selfType.nominal.program, owner, scope, selfType });
}

/** By name, the cases of a type's own `CodingKeys`. */
export function keysIn(nominal: Nominal, name = 'CodingKeys'): Map<string, Case> | undefined {
  const keys = nominal.ownMembers(name).length ? typeInside(nominal.type, name)?.nominal : undefined;
  return keys?.form === 'enum' ? new Map(allCases(keys).map((each) => [each.name, each])) : undefined;
}

/** What stands in `type` where `generic` does in `syntax`. */
function argumentFor(generic: string, syntax: TypeSyntax | undefined, type: Type | undefined): Type | undefined {
  if (syntax?.kind === 'optional') return argumentFor(generic, syntax.wrapped, type?.args[0]);
  if (syntax?.kind !== 'named') return undefined;
  if (syntax.path.join() === generic) return type;
  return syntax.args.map((each, index) => argumentFor(generic, each, type?.args[index])).find(Boolean);
}

function wrapping(wrapper: Type, wrapped: Type | undefined): Type {
  const { nominal, args } = wrapper;
  const written = (nominal.members('wrappedValue')[0] as VariableMember).declaration.type;
  const generics = nominal.declaration?.generics ?? [];
  return nominal.of(generics.map((name, index) => args[index] ?? argumentFor(name, written, wrapped)));
}

function propertyType(member: VariableMember, selfType: Type, machine: Machine): Type | undefined {
  return (
    typeOfProperty(member, selfType, machine.program) ??
    typeOf(firstValue(member, scopeFor(member, machine)), machine.program)
  );
}

const hasAttribute = (attributes: readonly { name: string }[] | undefined, wanted: string): boolean =>
  attributes?.some(({ name }) => name === wanted) ?? false;

/** Of a class, the first superclass that conforms: the others inherit what was written for it. */
const conformerOf = ({ nominal }: Type, protocol: string): Nominal =>
  nominal.lineage.findLast((each) => each.form === 'class' && each.is(protocol)) ?? nominal;

/** `@Observable` adds a property of its own, which is written as an empty object and never read. */
export function registrarKey(type: Type): string | undefined {
  const conformer = conformerOf(type, 'Encodable');
  const isWritten = hasAttribute(conformer.declaration?.attributes, 'Observable') && !keysIn(conformer);
  return isWritten ? '_$observationRegistrar' : undefined;
}

export function propertiesOf(type: Type, protocol: 'Decodable' | 'Encodable', machine: Machine): Field[] {
  const conformer = conformerOf(type, protocol);
  const isObservable = hasAttribute(conformer.declaration?.attributes, 'Observable');
  const keys = keysIn(conformer);
  return type.nominal.stored.flatMap((member): Field[] => {
    const { name, constant, initial, modifiers, attributes } = member.declaration;
    // `@Observable` keeps a property under `_name`, which is then the name of its key.
    const isObserved = isObservable && !constant && !hasAttribute(attributes, 'ObservationIgnored');
    const key = keys ? (keys.get(name) ?? keys.get(`_${name}`)) : isObserved ? `_${name}` : name;
    if (key === undefined || member.owner !== conformer || modifiers.has('lazy')) return [];
    const wrapper = attributes.length ? wrapperOf(member, machine.program)?.type : undefined;
    const own = (): Type | undefined => propertyType(member, type, machine);
    if (wrapper) return [{ name: `_${name}`, key, type: () => wrapping(wrapper, own()) }];
    return [
      {
        name,
        key,
        type: own,
        isFixed: constant && initial !== undefined,
        plainKey: isObserved && !keys ? name : undefined,
      },
    ];
  });
}

export function payloadOf(type: Type, caseName: string): Field[] {
  const member = type.nominal.members(caseName).find(({ declaration }) => declaration.kind === 'case')!;
  const parameters = member.declaration.kind === 'case' ? member.declaration.parameters : undefined;
  const keys = keysIn(type.nominal, `${caseName[0]!.toUpperCase()}${caseName.slice(1)}CodingKeys`);
  return (parameters ?? []).map(({ label, type: written }, index) => {
    const name = label ?? `_${index}`;
    return { name, key: keys?.get(name) ?? name, type: () => typeIn(written, member, type) };
  });
}

/** Any `RawRepresentable` of a string, a number or a Bool is coded as its raw value alone. */
export function codedRawType(type: Type, machine: Machine): Type | undefined {
  const { nominal } = type;
  const [member] = nominal.is('RawRepresentable') ? (nominal.members('rawValue') as VariableMember[]) : [];
  const raw = rawTypeOf(nominal) ?? (member && propertyType(member, type, machine));
  return /^(String|Bool|Double|Float|U?Int\d*)$/.test(raw?.nominal.builtin ?? '') ? raw : undefined;
}

/** Whether a dictionary with such keys is an object. Any others take turns with their values in an array. */
export const hasNamedKeys = ({ nominal }: Type): boolean =>
  nominal.builtin === 'String' || nominal.builtin === 'Int' || nominal.is('CodingKeyRepresentable');

/** The types of the first parameters of the functions that have a name and a body. */
function firstParameters(type: Type, name: string, isWanted: (member: Member) => boolean): (Type | undefined)[] {
  return type.nominal
    .members(name)
    .filter(isFunction)
    .filter((member) => member.declaration.accessors.get && isWanted(member))
    .map((member) => {
      const scope = withGenerics(member.declaration.generics, member.scope, type.nominal.program);
      return typeIn(member.declaration.parameters[0]?.type, { ...member, scope }, type);
    });
}

function codesItself(type: Type, coder: 'Decoder' | 'Encoder'): boolean {
  const isWritten = (member: Member): boolean => isApps(member) || member.owner?.form !== 'protocol';
  const parameters = firstParameters(type, coder === 'Decoder' ? 'init' : 'encode', isWritten);
  return parameters.some((each) => each?.nominal.builtin === coder);
}

/** Whether someone has written its `init(from:)`, or its `encode(to:)`. */
export const decodesItself = remembered((type: Type) => codesItself(type, 'Decoder'));
export const encodesItself = remembered((type: Type) => codesItself(type, 'Encoder'));

/** Whether the app has extended a container with a function for this type, which the compiler would then call. */
export function isOverloaded(container: Type, name: string, type: Type): boolean {
  return firstParameters(container, name, isApps).some((parameter) => {
    const taken = parameter?.nominal.builtin === 'Metatype' ? parameter.args[0] : parameter;
    return taken?.nominal === type.nominal && isInstanceOf(type, taken);
  });
}

function isInstanceOf(type: Type | undefined, pattern: Type | undefined): boolean {
  if (!type || !pattern) return true;
  return type.nominal === pattern.nominal && pattern.args.every((each, index) => isInstanceOf(type.args[index], each));
}
