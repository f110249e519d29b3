import type { Position } from '../syntax/source';
import type { Declarations } from '../types/library';
import type { Member, Type } from '../types/nominal';
import type { Program } from '../types/program';
import type { Cell } from '../values/cells';
import type { Unknown } from '../values/unknown';
import type { Value } from '../values/values';
import type { Machine } from './machine';

/** What a function of a framework is given besides its arguments. */
export interface Call<Self = Value> {
  readonly self: Self;
  /** `self` with its box, if it has one. */
  readonly held: Value;
  readonly machine: Machine;
  /** The user's line. */
  readonly at: Position;
  /** The type that it was called on. */
  readonly type: Type;
  /** Its parameters' types in this call. */
  readonly types: readonly (Type | undefined)[];
  readonly expected: Type | undefined;
  /** For a mutating function: the value that `self` is from now on. */
  become(value: Value): void;
}

/** How a closure arrives. A cell is given for an `inout` parameter. */
export type Closure = (...args: (Value | Cell)[]) => Value;

/** Its arguments have been checked against its declaration. Returning nothing is returning `()`. */
export type Native<Self = never> = (call: Call<Self>, ...args: never[]) => Value | void;

/** A setter is given the new value first, and returns the new `self`. */
export type Entry<Self = never> = Native<Self> | { get: Native<Self>; set: Native<Self> };

/**
 * Functions and properties by their Swift declarations, less `func` and `var`. A parameter that is optional may be
 * left out. An unknown argument makes the result unknown, unless its parameter's type is `Any` or generic. Numbers and slices
 * come without their boxes unless it is generic, and a number that is returned takes the type that is declared.
 */
export type Table<Self = never> = Record<string, Entry<Self>>;

export interface Framework extends Declarations {
  name: string;
  tables: Record<string, Table>;
  functions?: Table;
  /** By type: what its functions do with an unknown argument, where that is not to pass it on. */
  whenUnknown?: Record<string, (call: Call<never>, unknown: Unknown) => Value>;
  /** The types whose functions take a stand-in for an unknown argument, as one that is shown. */
  standIns?: readonly string[];
}

/** One entry for each of some names. */
export function each<Self>(names: string | readonly string[], make: (name: string) => Table<Self>): Table<Self> {
  return Object.assign({}, ...(typeof names === 'string' ? names.trim().split(/\s+/) : names).map(make)) as Table<Self>;
}

/** A member's code, if it is in one of the tables. */
export const entryOf = ({ native }: Member): Entry | undefined => native as Entry | undefined;

export const frameworksOf = ({ library }: Program): readonly Framework[] => library.frameworks as readonly Framework[];
