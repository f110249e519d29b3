import { toUtf8 } from '../../../../base/bytes';
import type { Table } from '../../../eval/framework';
import type { Machine } from '../../../eval/machine';
import { Case, type Instance, Thing, Thrown, type Value } from '../../../values/values';
import { caseOf, fieldOf, record } from '../../records';
import { Bytes } from '../data';
import { type Key, swiftKey } from './keys';
import { SORTED, type Tree, writeJson } from './tree';

/** What a `Decoder` and an `Encoder` share: a place in what is being coded. */
export abstract class Coding extends Thing {
  constructor(
    readonly machine: Machine,
    /** The `JSONDecoder` or its like. */
    readonly coder: Instance,
    readonly path: readonly Key[],
  ) {
    super();
  }

  get isPropertyList(): boolean {
    return this.coder.type.nominal.is('_PropertyListCoder');
  }

  /** Nothing for a property list, which has none. */
  strategy(name: string): Case | undefined {
    const strategy = fieldOf(this.coder, `${name}Strategy`);
    return strategy instanceof Case ? strategy : undefined;
  }

  get codingPath(): Value[] {
    return this.path.map((key) => swiftKey(key, this.machine));
  }

  /** Throws a case of `DecodingError` or `EncodingError`, whose payload ends with its context. */
  protected raise(error: string, name: string, subject: Value[], debugDescription: string): never {
    const { machine, codingPath } = this;
    const context = record(machine, `${error}.Context`, { codingPath, debugDescription });
    throw new Thrown(caseOf(machine, error, name, ...subject, context), machine.at);
  }
}

export const CODING: Table<Coding> = {
  'codingPath: [CodingKey]': ({ self }) => self.codingPath,
  'userInfo: [CodingUserInfoKey: Any]': ({ self }) => fieldOf(self.coder, 'userInfo'),
};

/** It keeps its tree, to be decoded again. Its bytes are not Apple's, so reading them is reported. */
export class PropertyList extends Bytes {
  constructor(
    readonly tree: Tree,
    private readonly machine: Machine,
  ) {
    super(toUtf8(`bplist00${writeJson(tree, SORTED)}`));
  }

  override get bytes(): Uint8Array {
    this.machine.report({ kind: 'modifierUnknown', name: 'the bytes of a property list' });
    return super.bytes;
  }
}
