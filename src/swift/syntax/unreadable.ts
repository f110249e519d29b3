import type { SubdialError } from '../../base/errors';
import { NAME_PATTERN, OPERATOR_PATTERN } from './lexer';
import type { Position } from './source';
import type { Declaration, DeclarationOf } from './tree';
import { namedType } from './types';

// What text that cannot be parsed seems to declare. It goes mostly by indentation, since the brackets may be what is wrong.

const STRING_OR_COMMENT = /(")[^"\\\n]*(?:\\.[^"\\\n]*)*"?|\/\/.*|\/\*(?:(?!\/\*)[^])*?\*\//g;
const DECLARES = new RegExp(
  String.raw`\b(?:init\b|subscript\b|(?<keyword>struct|class|enum|protocol|actor|typealias|func|let|var)\s+(?!func\b|var\b)\x60?(?<name>${NAME_PATTERN}|${OPERATOR_PATTERN}))`,
);
const EXTENDS = /^[\s\w@]*?\bextension\s+(\[[^\]]*\]|[\w.]+)[^:{]*(?::([\w\s.,]*))?/;

/** Without comments, and what strings hold. */
export const codeIn = (text: string): string => text.replace(STRING_OR_COMMENT, '$1$1');

/** Of a declaration that is not in a body, the code from its keyword on. */
export const codeOf = ({ at, end }: Declaration): string => codeIn(at.file.text.slice(at.start, end));

export function unreadable(at: Position, name: string, error: SubdialError): DeclarationOf<'unreadable'> {
  return { kind: 'unreadable', at, name, attributes: [], modifiers: new Set(), error };
}

interface Block {
  heading: string;
  inside: string[];
}

/** Each line that is outside all braces or no deeper than those before it, with the lines that follow. */
function blocksOf(lines: readonly string[]): Block[] {
  const blocks: Block[] = [];
  let [least, braces] = [Infinity, 0];
  for (const line of lines) {
    const depth = line.search(/\S/);
    if (depth < 0 || /^\s*(#(if|else|endif)|import\b)/.test(line)) continue;
    if (depth > least && braces > 0 && !EXTENDS.test(line)) blocks.at(-1)!.inside.push(line);
    else blocks.push({ heading: line, inside: [] });
    least = Math.min(least, depth);
    braces += line.split('{').length - line.split('}').length;
  }
  return blocks;
}

/** A type that can be named, and gives the error to whatever asks for a member. */
export function unreadableType(at: Position, name: string, error: SubdialError): DeclarationOf<'type'> {
  const members = (): never => {
    throw error;
  };
  const heading = { at, name, attributes: [], modifiers: new Set<string>() };
  return { kind: 'type', form: 'struct', ...heading, generics: [], inherits: [], constraints: [], members };
}

function standInFor({ heading, inside }: Block, at: Position, error: SubdialError): Declaration | [] {
  const found = DECLARES.exec(heading.replace(/\bclass(?= (func|var)\b)/, 'static'));
  const [, extended, inherits = ''] = EXTENDS.exec(heading.replace(/\bwhere\b.*/, '')) ?? [];
  if (extended) {
    const blocks = blocksOf([heading.slice(heading.indexOf('{') + 1 || heading.length)]).concat(blocksOf(inside));
    const name = extended.startsWith('[') ? (extended.includes(':') ? 'Dictionary' : 'Array') : extended;
    return {
      ...unreadableType(at, name, error),
      form: 'extension',
      inherits: (inherits.match(/\w+/g) ?? []).map((each) => namedType(at, each)),
      members: () => blocks.flatMap((block) => standInFor(block, at, error)),
    };
  }
  if (!found) return [];
  const { keyword = '', name = found[0] } = found.groups!;
  const modifiers = new Set(found.input.slice(0, found.index).match(/\b(static|private|fileprivate)\b(?!\()/g));
  const make = /^(func|let|var|)$/.test(keyword) ? unreadable : unreadableType;
  return { ...make(at, name, error), modifiers };
}

/** Stand-ins for what some code seems to declare, which give the error to whatever uses them. */
export function outline(code: string, at: Position, error: SubdialError): Declaration[] {
  return blocksOf(code.split('\n')).flatMap((block) => standInFor(block, at, error));
}

/** A property of each instance, with no braces or with a value before them. */
function isStored(code: string): boolean {
  const [heading = '', body] = code.split('{', 2);
  const isProperty = /\b(let|var)\b/.test(heading) && !/\bstatic\b/.test(heading);
  return isProperty && (body === undefined || heading.includes('='));
}

/** The members of a type, as they can be used. A stored property spoils them all, and so does what has lost its name. */
export function soundMembers(members: Declaration[]): Declaration[] {
  return members.map((member) => {
    if (member.kind !== 'unreadable') return member;
    const code = codeOf(member);
    if (!member.name || isStored(code)) throw member.error;
    const standIn = outline(code, member.at, member.error).find(({ name }) => name === member.name);
    return standIn ? { ...standIn, end: member.end } : member;
  });
}
