import type { SubdialError } from '../../base/errors';
import type { Position } from './source';

// What the parser makes. A pattern is an expression, as it is in Swift's own grammar.

type Nodes<Table> = { [Kind in keyof Table]: { kind: Kind; at: Position } & Table[Kind] }[keyof Table];

export type TypeSyntax = Nodes<{
  /** `[Int]` is `Array<Int>`, and `some View` is `View` with a qualifier. */
  named: { path: string[]; args: TypeSyntax[] };
  /** `T!` is implicitly unwrapped. */
  optional: { wrapped: TypeSyntax; implicitlyUnwrapped?: boolean };
  tuple: { labels: (string | undefined)[]; elements: TypeSyntax[] };
  function: { parameters: TypeSyntax[]; result: TypeSyntax };
}> & { qualifier?: 'some' | 'any' };

export interface ArgumentSyntax {
  label: string | undefined;
  value: Expression;
  /** A closure after the brackets. */
  trailing?: boolean;
}

/** `.name`, `[args]`, and `?` or, if it is forced, `!`. */
export type KeyPathStep = { name: string } | { args: ArgumentSyntax[] } | { optional: true; forced?: boolean };

export interface NameSyntax {
  name: string;
  generics?: TypeSyntax[];
}

export type Expression = Nodes<{
  /** A whole number is a `bigint`. */
  literal: { value: bigint | number | boolean | null };
  string: { parts: (string | ArgumentSyntax[])[] };
  name: NameSyntax;
  member: NameSyntax & { base: Expression };
  /** `.name`, whose type is the one that is expected. */
  implicit: NameSyntax;
  call: { base: Expression; args: ArgumentSyntax[] };
  subscript: { base: Expression; args: ArgumentSyntax[] };
  force: { base: Expression };
  /** `base?`, which ends the nearest `chain` around it when it is nil. */
  maybe: { base: Expression };
  /** Brackets end one, so `(a?.b).c` is a member of a chain. */
  chain: { base: Expression };
  prefix: { operator: string; operand: Expression };
  postfix: { operator: string; operand: Expression };
  binary: { operator: string; left: Expression; right: Expression };
  ternary: { condition: Expression; yes: Expression; no: Expression };
  cast: { operator: 'is' | 'as' | 'as?' | 'as!'; operand: Expression; type: TypeSyntax };
  try: { operator: '?' | '!'; operand: Expression };
  tuple: { elements: ArgumentSyntax[] };
  array: { elements: Expression[] };
  dictionary: { pairs: [Expression, Expression][] };
  closure: { captures: [string, Expression][]; parameters?: Parameter[]; result?: TypeSyntax; body: Body };
  /** In `\Outer.Inner.name` the root is `Outer`: only a look-up can tell a nested type from a property. */
  keyPath: { root?: TypeSyntax; steps: KeyPathStep[] };
  /** An `if` or a `switch` that gives a value. */
  branching: { statement: Statement };
  macro: { name: string; args: ArgumentSyntax[] };
  wildcard: object;
  /** `let pattern`. */
  binding: { pattern: Expression };
}>;

export type ExpressionOf<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;

export type Condition =
  | { kind: 'test'; value: Expression }
  | { kind: 'unwrap'; pattern: Expression; type: TypeSyntax | undefined; value: Expression }
  | { kind: 'match'; pattern: Expression; value: Expression };

/** A `case` or a `catch`. With no patterns it takes anything. */
export interface Clause {
  patterns: { pattern: Expression; guard: Expression | undefined }[];
  body: Statement[];
}

export type Statement = Nodes<{
  expression: { value: Expression };
  declarations: { declarations: Declaration[] };
  if: { conditions: Condition[]; body: Statement[]; otherwise: Statement[] | undefined };
  guard: { conditions: Condition[]; otherwise: Statement[] };
  switch: { subject: Expression; clauses: Clause[] };
  for: {
    pattern: Expression;
    type?: TypeSyntax;
    sequence: Expression;
    guard: Expression | undefined;
    body: Statement[];
  };
  while: { conditions: Condition[]; body: Statement[]; testsFirst: boolean };
  do: { body: Statement[]; clauses: Clause[] };
  defer: { body: Statement[] };
  return: { value: Expression | undefined };
  throw: { value: Expression };
  break: { target: string | undefined };
  continue: { target: string | undefined };
  fallthrough: object;
}> & { label?: string };

export type StatementOf<Kind extends Statement['kind']> = Extract<Statement, { kind: Kind }>;

export interface ParsedBody {
  statements: Statement[];
  /** Whether it says `return`, which turns a result builder off. */
  returns: boolean;
  /** One more than the highest of `$0`, `$1`… */
  shorthands: number;
}

/** The inside of a function or a closure, parsed when it is first asked for. */
export type Body = () => ParsedBody;

export interface Attribute {
  name: string;
  args: ArgumentSyntax[];
}

export interface Parameter {
  label: string | undefined;
  name: string;
  type: TypeSyntax | undefined;
  fallback?: Expression;
  variadic?: boolean;
  /** With `autoclosure`, and a result builder's name. */
  attributes: Attribute[];
}

/** `where Element == Int`, `where Self: View` or `<T: View>`. */
export interface Constraint {
  subject: string;
  type: TypeSyntax;
  /** `==`, and not `:`. */
  same?: boolean;
}

export interface Accessor {
  parameter: string | undefined;
  /** As in `mutating get`. */
  mutates?: boolean;
  body: Body;
}

export type Accessors = Partial<Record<'get' | 'set' | 'willSet' | 'didSet', Accessor>>;

export interface Heading {
  name: string;
  attributes: Attribute[];
  modifiers: ReadonlySet<string>;
  /** Outside a body: where the next declaration starts. */
  end?: number;
}

export type Declaration = Heading &
  Nodes<{
    /** Also an extension, whose name is the dotted one of the type that it extends. */
    type: {
      form: 'struct' | 'class' | 'enum' | 'protocol' | 'extension';
      generics: string[];
      inherits: TypeSyntax[];
      constraints: Constraint[];
      members: () => Declaration[];
    };
    /** An `associatedtype` is an alias of `_`, with its default as the fallback. */
    alias: { type: TypeSyntax; generics?: string[]; constraints?: Constraint[]; fallback?: TypeSyntax };
    /** Also `init` and `subscript`, by those names. A protocol's requirement has no `get`. */
    function: {
      generics: string[];
      constraints: Constraint[];
      parameters: Parameter[];
      result: TypeSyntax | undefined;
      /** The mark of `init?` or `init!`. */
      failable?: '?' | '!';
      accessors: Accessors;
    };
    variable: {
      /** For `let (a, b) = …`, and then the name is empty. */
      pattern: Expression | undefined;
      constant: boolean;
      type: TypeSyntax | undefined;
      initial: Expression | undefined;
      accessors: Accessors;
      /** A protocol's `{ get }`. */
      required: boolean;
    };
    case: { parameters: Parameter[] | undefined; raw: Expression | undefined };
    /** `#Preview` and its like. */
    macro: { args: ArgumentSyntax[] };
    unreadable: { error: SubdialError };
  }>;

export type DeclarationOf<Kind extends Declaration['kind']> = Extract<Declaration, { kind: Kind }>;
