import { Session } from 'node:inspector';
import ts from 'typescript';
import { parseFile } from '../../src/swift/syntax/declarations';
import { SourceFile } from '../../src/swift/syntax/source';
import { Library, nameInKey } from '../../src/swift/types/library';

// Finds the parameters that a framework declares and never reads, in its tables and in its Swift.

/** The variables that a function closes over. Only the inspector can see them. */
function closureOf(fn) {
  const session = new Session();
  session.connect();
  const ask = (method, parameters) => {
    let answer;
    session.post(`Runtime.${method}`, parameters, (error, result) => (answer = error ?? result));
    return answer;
  };
  const variables = {};
  Object.assign(globalThis, { inspected: fn, variables });
  const [{ objectId }, { objectId: target }] = ['inspected', 'variables'].map(
    (expression) => ask('evaluate', { expression }).result,
  );
  const scopes = ask('getProperties', { objectId }).internalProperties.find(({ name }) => name === '[[Scopes]]');
  const functionDeclaration =
    'function (scopes) { for (let i = scopes.length - 2; i >= 0; i--) Object.assign(this, scopes[i].object) }';
  ask('callFunctionOn', { objectId: target, functionDeclaration, arguments: [{ objectId: scopes.value.objectId }] });
  session.disconnect();
  delete globalThis.inspected;
  delete globalThis.variables;
  return variables;
}

function syntaxOf(fn) {
  const text = String(fn);
  const parse = (code) => ts.createSourceFile('native.js', code, ts.ScriptTarget.Latest, true);
  const whole = parse(`(${text})`);
  return whole.parseDiagnostics.length
    ? parse(`({${text}})`).statements[0].expression.expression.properties[0]
    : whole.statements[0].expression.expression;
}

function usesOf(name, node, found = []) {
  if (ts.isIdentifier(node) && node.text === name) found.push(node);
  node.forEachChild((child) => void usesOf(name, child, found));
  return found;
}

function calleeOf(call, fn) {
  try {
    return new Function('scope', `with (scope) return ${call.expression.getText()}`)(closureOf(fn));
  } catch {
    return undefined;
  }
}

/** Whether a function reads its argument at an index, itself or through those that it hands the rest on to. */
function reads(fn, index) {
  if (String(fn).endsWith('{ [native code] }')) return true;
  const { parameters, body } = syntaxOf(fn);
  const place = Math.min(index, parameters.length - 1);
  const parameter = parameters[place];
  if (!parameter || (place < index && !parameter.dotDotDotToken)) return false;
  if (!ts.isIdentifier(parameter.name)) return true;
  return usesOf(parameter.name.text, body).some(({ parent }) => {
    if (!parameter.dotDotDotToken || !ts.isSpreadElement(parent) || !ts.isCallExpression(parent.parent)) return true;
    const callee = calleeOf(parent.parent, fn);
    return typeof callee !== 'function' || reads(callee, parent.parent.arguments.indexOf(parent) + index - place);
  });
}

const spelt = (type, member, { label }, index) => `${type && `${type}.`}${member}(${label ?? index})`;

function unreadInTable(type, table) {
  return Object.entries(table).flatMap(([key, entry]) => {
    const name = nameInKey(key);
    const alone = new Library([{ swift: [], tables: { Any: { [key]: entry } } }]);
    const [{ declaration }] = alone.nativesOf('Any', name);
    let given = 0;
    return (declaration.parameters ?? []).flatMap((parameter, index) => {
      if (parameter.name === 'ignored') return `${type && `${type}.`}${name}(...)`;
      return parameter.name !== 'unread' && reads(entry.get ?? entry, ++given)
        ? []
        : spelt(type, name, parameter, index);
    });
  });
}

/** Every name that is written in some syntax, the bodies of its closures included. */
function namesIn(node, names = new Set()) {
  if (typeof node === 'function') return namesIn(node(), names);
  if (typeof node !== 'object' || node === null) return names;
  if (typeof node.name === 'string' && node.kind !== 'member') names.add(node.name);
  for (const [key, value] of Object.entries(node)) if (key !== 'at') namesIn(value, names);
  return names;
}

function unreadInSwift(declaration, type = '') {
  const { kind, name, parameters, accessors } = declaration;
  if (kind === 'type') return declaration.members().flatMap((member) => unreadInSwift(member, name));
  if (kind !== 'function' || !accessors.get) return [];
  const names = namesIn(accessors);
  return parameters.flatMap((parameter, index) =>
    names.has(parameter.name) ? [] : spelt(type, name, parameter, index),
  );
}

/** As `Type.member(label)`, or `Type.member(...)` where whatever is given is ignored. */
export function unreadIn({ swift, tables, functions = {} }) {
  const natives = Object.entries({ ...tables, '': functions }).flatMap(([type, table]) => unreadInTable(type, table));
  const written = swift.flatMap((text) => parseFile(new SourceFile('', text)).flatMap((each) => unreadInSwift(each)));
  return [...new Set([...natives, ...written])];
}
