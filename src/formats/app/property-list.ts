import { fromLatin1 } from '../../base/bytes';
import { readText } from '../../base/encoding';
import { quote, SubdialError } from '../../base/errors';
import { damaged } from '../contents';
import type { Loose } from '../loose';
import { readXml, type XmlNode } from '../xml';
import { readStrings } from './property-text';

// The two kinds of property list that translations are kept in: XML, and the old text of `"key" = "value";`.

function valueOf({ name, children, text }: XmlNode, file: string): unknown {
  if (name === 'array') return children.map((child) => valueOf(child, file));
  if (name !== 'dict') return text;
  const pairs = children.flatMap((key, index) => {
    if (index % 2 === 1) return [];
    const value = children[index + 1];
    if (key.name === 'key' && value && value.name !== 'key') return [[key.text, valueOf(value, file)]];
    throw new SubdialError(
      'syntax-error',
      '',
      `${file}: a <dict> needs a value after each <key>, and has none near ${quote(key.text)}.`,
    );
  });
  return Object.fromEntries(pairs);
}

function readXmlList(text: string, file: string): Loose {
  const root = readXml(text, file);
  const top = root.name === 'plist' ? root.children[0] : root;
  if (top && top.name !== 'dict')
    throw new SubdialError('syntax-error', '', `${file}: expected a <dict> of keys, but got <${top.name}>.`);
  return top ? (valueOf(top, file) as Loose) : {};
}

export function readPropertyList(bytes: Uint8Array, file: string): Loose {
  if (fromLatin1(bytes, 0, 6) === 'bplist')
    throw damaged(file, 'it is compiled, as in a built app', "Give the app's source folder.");
  const text = readText(bytes, file).replace(/\r\n?/g, '\n');
  return /^\s*</.test(text) ? readXmlList(text, file) : Object.fromEntries(readStrings(text, file));
}
