import { toUtf8 } from '../../../../base/bytes';
import type { Table } from '../../../eval/framework';
import { dictionaryOf } from '../../../eval/hashing';
import type { Machine } from '../../../eval/machine';
import { Loose, readAs, Scalar } from '../../../eval/stored';
import { Unknown } from '../../../values/unknown';
import { Dictionary, Instance, isList, isNumeric, type Value } from '../../../values/values';
import { numberIn, raise } from '../../records';
import { Bytes, strictUtf8 } from '../data';
import { PropertyList } from './coders';
import { numeralOf } from './encoding';
import { FRAGMENTS, Numeral, readJson, type Tree, writeJson } from './tree';

/** Nothing, if it is not JSON. */
export function treeIn(data: Bytes, machine: Machine): Tree | undefined {
  const text = data instanceof PropertyList ? null : strictUtf8(data.bytes);
  machine.allocate(text?.length ?? 0);
  return text === null ? undefined : readJson(text);
}

function objectOf(tree: Tree): Value {
  if (Array.isArray(tree)) return tree.map(objectOf);
  if (tree instanceof Map) return dictionaryOf([...tree].map(([key, item]) => [key, objectOf(item)]));
  if (tree instanceof Numeral) return new Scalar(/^-?\d+$/.test(tree.text) ? BigInt(tree.text) : Number(tree.text));
  return typeof tree === 'boolean' || tree === null ? new Scalar(tree) : tree;
}

/** What stops it being written is added to `strangers`. */
function treeOf(object: Value, strangers: Value[], machine: Machine): Tree {
  const of = (inner: Value): Tree => treeOf(inner, strangers, machine);
  const supplied = (loose: Loose): Value => readAs(loose.json, undefined, machine) ?? null;
  const value = object instanceof Scalar ? object.json : object instanceof Loose ? supplied(object) : object;
  machine.step();
  if (isNumeric(value) && Number.isFinite(Number(value))) return numeralOf(value, machine);
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (isList(value)) return value.map(of);
  const pairs = value instanceof Dictionary ? [...value.pairs.values()] : undefined;
  if (pairs?.every(([key]) => typeof key === 'string'))
    return new Map(pairs.map(([key, item]) => [key as string, of(item)]));
  if (!(value instanceof Instance && value.type.nominal.is('NSNull'))) strangers.push(value);
  return null;
}

const isFragment = (tree: Tree): boolean => !Array.isArray(tree) && !(tree instanceof Map);
const allowsFragments = (options: Value): boolean => (numberIn(options, 'rawValue') & FRAGMENTS) > 0;

export const JSON_SERIALIZATION: Table = {
  'static jsonObject(with: Data, options: ReadingOptions = []) throws -> Any'(
    { machine },
    data: Bytes,
    options: Value,
  ) {
    const tree = treeIn(data, machine);
    if (tree !== undefined && (!isFragment(tree) || allowsFragments(options))) return objectOf(tree);
    return raise(machine, 'The data couldn’t be read because it isn’t in the correct format.', 3840n);
  },
  'static isValidJSONObject(_: Any) -> Bool'({ machine }, object: Value) {
    const strangers: Value[] = [];
    const isWhole = !isFragment(treeOf(object, strangers, machine));
    return strangers.find((each) => each instanceof Unknown) ?? (isWhole && strangers.length === 0);
  },
  'static data(withJSONObject: Any, options: WritingOptions = []) throws -> Data'(
    { machine },
    object: Value,
    options: Value,
  ) {
    const strangers: Value[] = [];
    const tree = treeOf(object, strangers, machine);
    const unknown = strangers.find((each) => each instanceof Unknown);
    if (unknown) return unknown;
    if (strangers.length || (isFragment(tree) && !allowsFragments(options)))
      machine.crash(
        'JSONSerialization is given what JSON cannot hold, which raises an exception that Swift cannot catch.',
      );
    const bytes = toUtf8(writeJson(tree, numberIn(options, 'rawValue')));
    machine.allocate(bytes.length);
    return new Bytes(bytes);
  },
};
