import type { Token } from './tokens';

/** Swift's precedence groups, loosest first. */
const GROUPS = {
  AssignmentPrecedence: '= += -= *= /= %= <<= >>= &= |= ^= &+= &-= &*= &<<= &>>=',
  TernaryPrecedence: '?',
  DefaultPrecedence: '',
  LogicalDisjunctionPrecedence: '||',
  LogicalConjunctionPrecedence: '&&',
  ComparisonPrecedence: '< <= > >= == != === !== ~=',
  NilCoalescingPrecedence: '??',
  CastingPrecedence: 'is as',
  RangeFormationPrecedence: '... ..<',
  AdditionPrecedence: '+ - &+ &- | ^',
  MultiplicationPrecedence: '* / % &* &',
  BitwiseShiftPrecedence: '<< >> &<< &>>',
};

export interface Precedence {
  level: number;
  right: boolean;
}

const BY_GROUP = new Map<string, Precedence>(
  Object.keys(GROUPS).map((group, level) => [group, { level, right: /^(Assignment|Ternary|Nil)/.test(group) }]),
);
const BY_OPERATOR = new Map(
  Object.entries(GROUPS).flatMap(([group, operators]) =>
    operators.split(' ').map((each) => [each, BY_GROUP.get(group)!]),
  ),
);

export function precedenceOf({ text, file }: Token): Precedence {
  const standard = BY_OPERATOR.get(text);
  if (standard) return standard;
  const { group = '', above = 0, right = false } = file.dialect.precedenceOf(text) ?? {};
  const base = BY_GROUP.get(group) ?? BY_GROUP.get('DefaultPrecedence')!;
  return above ? { level: base.level + above / 10, right } : base;
}

export function isAssignment(operator: string): boolean {
  return BY_OPERATOR.get(operator)?.level === 0;
}
