import type { Machine } from '../../../eval/machine';
import type { Type } from '../../../types/nominal';
import { type Instance, Metatype, type Value } from '../../../values/values';
import { Coding } from './coders';
import { converted, type Key, nameOf, swiftKey } from './keys';
import { type Branches, Numeral, type Tree } from './tree';

function kindOf(tree: Tree): string {
  if (tree instanceof Numeral) return 'number';
  if (typeof tree !== 'object') return typeof tree === 'string' ? 'a string' : 'bool';
  return Array.isArray(tree) ? 'an array' : tree instanceof Map ? 'a dictionary' : 'a date or data';
}

/** A `Decoder`: one part of a tree, and the errors that can be found in it. */
export class Source extends Coding {
  readonly typeName = '_Decoder';

  constructor(
    machine: Machine,
    coder: Instance,
    path: readonly Key[],
    readonly tree: Tree,
    /** Whether it is one of `values`. */
    readonly isSupplied: boolean,
  ) {
    super(machine, coder, path);
  }

  /** A key is added to the path. */
  at(tree: Tree, ...key: Key[]): Source {
    return new Source(this.machine, this.coder, [...this.path, ...key], tree, this.isSupplied);
  }

  get branches(): Branches {
    if (this.tree instanceof Map) return this.tree;
    return this.mismatch(this.machine.program.type('Dictionary'), 'Dictionary<String, Any>');
  }

  get items(): Tree[] {
    return Array.isArray(this.tree) ? this.tree : this.mismatch(this.machine.program.type('Array'), 'Array<Any>');
  }

  /** With its keys as the key strategy makes them. */
  keyed(): Source {
    const { branches, path, machine } = this;
    const strategy = this.strategy('keyDecoding');
    if (!strategy || strategy.name === 'useDefaultKeys') return this;
    const pairs = [...branches].map(([name, tree]) => [converted(strategy, path, name, machine), tree] as const);
    return this.at(new Map(pairs.toReversed()));
  }

  treeAt(key: Key): Tree | undefined {
    return this.branches.get(nameOf(key, this.machine));
  }

  child(key: Key): Source {
    const tree = this.treeAt(key);
    if (tree !== undefined) return this.at(tree, key);
    const name = nameOf(key, this.machine);
    const words = `No value associated with key CodingKeys(stringValue: "${name}", intValue: nil) ("${name}").`;
    return this.fail('keyNotFound', [swiftKey(key, this.machine)], words);
  }

  item(index: bigint): Source {
    const tree = this.items[Number(index)];
    if (tree !== undefined) return this.at(tree, index);
    const any = new Metatype(this.machine.program.type('Any'));
    return this.at(null, index).fail('valueNotFound', [any], 'Unkeyed container is at end.');
  }

  mismatch(type: Type, name = type.nominal.name): never {
    const subject = [new Metatype(type)];
    if (this.tree === null)
      this.fail('valueNotFound', subject, `Cannot get value of type ${name} -- found null value instead`);
    this.fail('typeMismatch', subject, `Expected to decode ${name} but found ${kindOf(this.tree)} instead.`);
  }

  corrupt(words = 'The given data was not valid JSON.'): never {
    this.fail('dataCorrupted', [], words);
  }

  fail(name: string, subject: Value[], words: string): never {
    this.raise('DecodingError', name, subject, words);
  }
}
