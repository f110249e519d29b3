import { hasAttribute } from '../resolve/labels';
import { isApps } from '../types/members';
import { Cell, type Place } from '../values/cells';
import { Thrown, type Value } from '../values/values';
import type { Invocation } from './functions';

// What is given as `inout`, or is the `self` of a mutating method, is written back once, when the function ends. So a
// setter or an observer sees none of the values on the way.

class Loan implements Place {
  private changed: Value | undefined;

  constructor(
    private readonly lender: Place,
    readonly type = lender.type,
  ) {}

  get(): Value {
    return this.changed === undefined ? this.lender.get() : this.changed;
  }

  set(value: Value): void {
    this.changed = value;
  }

  repay(): void {
    this.lender.set(this.get());
  }
}

/** Runs a function whose parameters have been defined. */
export function withLoans({ signature: { member }, scope }: Invocation, run: () => Value): Value {
  const { modifiers, parameters } = member.declaration;
  const loans: Loan[] = [];
  const borrow = (name: string): void => {
    const place = scope.find(name)!;
    if (place instanceof Cell || !isApps(member)) return;
    loans.push(new Loan(place));
    scope.define(name, loans.at(-1)!);
  };
  if (modifiers.has('mutating')) borrow('self');
  for (const parameter of parameters) if (hasAttribute(parameter, 'inout')) borrow(parameter.name);
  let value: Value;
  try {
    value = run();
  } catch (error) {
    if (error instanceof Thrown) for (const loan of loans) loan.repay();
    throw error;
  }
  for (const loan of loans) loan.repay();
  return value;
}
