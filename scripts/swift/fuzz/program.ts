// A generated program, as a tree and as Swift.
import type { Rule, Sort } from './grammar';

export interface Node {
  type: string;
  sort: Sort;
  parts: (string | Node)[];
  rule?: Rule;
  /** It is written as a name, and its parts are that name's value. */
  isConstant?: boolean;
  /** It is a name that a closure or a statement around it declares. */
  isBound?: boolean;
}

/** Statements that do not depend on each other. */
export type Program = Node[];

export const childrenOf = ({ parts }: Node): Node[] => parts.filter((part) => typeof part !== 'string');

export const nodesIn = (node: Node): Node[] => [node, ...(node.isConstant ? [] : childrenOf(node).flatMap(nodesIn))];

/** A set or a dictionary has no fixed order, and a function has no text. */
export const isShowable = (type: string): boolean => !/^Set<|^\[\w+: |->|^(any|Locale|Calendar|TimeZone)\b/.test(type);

/** Statements that show an expression, in one of three ways. */
export function showing(node: Node, way: number): Node {
  const { type, sort } = node;
  const statements = (...parts: Node['parts']): Node => ({ type: 'Statements', sort: '', parts });
  if (way === 0 && !sort) return statements('show(', node, ')');
  const use = way === 2 && type.endsWith('?') ? 'if let result { show(result) } else { show("none") }' : 'show(result)';
  return statements(sort ? `let result: ${type} = ` : 'let result = ', node, `\n${use}`);
}

function outsideBrackets(swift: string): string {
  const outer = swift.replace(/\([^()]*\)|\[[^[\]]*\]| ?\{[^{}]*\}/g, '_');
  return outer === swift ? swift.replace(/"[^"]*"/g, '_') : outsideBrackets(outer);
}

function needsBrackets(swift: string, before: string, after: string): boolean {
  if (!before && !after) return false;
  const isCondition = /^\s*(if|guard|for|while|switch) [^{]*$/.test(before.split('\n').at(-1)!);
  if (isCondition && swift.includes('{')) return true;
  const standsAlone = /([([]|[,:{] | [-+*/]?= |\b(in|return) )$/.test(before) && /^([)\],\n]| \}|$)/.test(after);
  return !standsAlone && /^[-!~]| |\?[._]|\.\./.test(outsideBrackets(swift));
}

const indented = (text: string): string => text.replace(/^/gm, '  ');

/** The program as a function. Its constants come first. */
export function functionFor(program: Program, name: string): string {
  const constants: string[] = [];
  const write = (node: Node): string => {
    const swift = node.parts.reduce<string>((before, part, index) => {
      if (typeof part === 'string') return before + part;
      const inner = write(part);
      return before + (needsBrackets(inner, before, (node.parts[index + 1] ?? '') as string) ? `(${inner})` : inner);
    }, '');
    if (!node.isConstant) return swift;
    const constant = `v${constants.length + 1}`;
    constants.push(`let ${constant}: ${node.type} = ${swift}`);
    return constant;
  };
  const blocks = program
    .map(write)
    .map((swift) => (program.length > 1 && swift.includes('\n') ? `do {\n${indented(swift)}\n}` : swift));
  return `func ${name}() {\n${indented([...constants, ...blocks].join('\n'))}\n}`;
}
