import type { Cursor } from './cursor';
import { parseArguments } from './expressions';
import type { Attribute } from './tree';
import { parseGenericArguments } from './types';

const COMPILERS =
  /^(available|objc|inline|convention|attached|freestanding|backDeployed|storageRestrictions|abi|specialized|export|_.*)$/;

export function parseAttributes(cursor: Cursor): Attribute[] {
  const attributes: Attribute[] = [];
  while (cursor.take('@')) {
    let name = cursor.name();
    while (cursor.token.boundLeft && cursor.take('.')) name = cursor.name();
    if (cursor.at('<')) parseGenericArguments(cursor);
    const attribute: Attribute = { name, args: [] };
    attributes.push(attribute);
    if (!cursor.at('(') || !cursor.token.boundLeft) continue;
    // The compiler's own attributes have grammars of their own.
    if (!COMPILERS.test(name) && cursor.take('(')) attribute.args = parseArguments(cursor, ')');
    else {
      const words = cursor.tokens.slice(cursor.index + 1, cursor.token.close).map(({ text }) => text);
      if (name === 'available' && words.join('').startsWith('watchOS,unavailable')) attribute.name = 'unavailable';
      cursor.skip();
    }
  }
  return attributes;
}
