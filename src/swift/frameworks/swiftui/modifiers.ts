import type { Modifier } from '../../../model/views';
import type { Call } from '../../eval/framework';
import type { Value } from '../../values/values';
import { reportGap } from '../gaps';
import { type Change, Modified, type ViewContext } from './drawn';

// What the tables of modifiers are made from.

type Entry = (call: Call<Value>, ...args: never[]) => Value;

export function changing(make: (call: Call<Value>, ...args: never[]) => Change): Entry {
  return (call, ...args) => new Modified(call.self, call.at, make(call, ...args));
}

type Adding = Modifier | Modifier[] | false | undefined;

/** One that a document has too. It may give nothing, as `bold(false)` does. */
export function adding(make: (...args: never[]) => Adding): Entry {
  return addingIn((_, ...args) => make(...args));
}

/** The same, for one that depends on what is around it. */
export function addingIn(make: (context: ViewContext, ...args: never[]) => Adding): Entry {
  return changing((_, ...args) => ({ modifiers: (context) => [make(context, ...args) || []].flat() }));
}

/** What the views inside are told, with one more style. */
export const styling =
  (name: string, style: Value) =>
  (context: ViewContext): ViewContext => ({ ...context, styles: { ...context.styles, [name]: style } });

/** One that is reported, if it is drawn with arguments that ask for what Subdial lacks. `lacked` then names that. */
export function reporting(lacked: (...args: never[]) => string | false): Entry {
  return addingIn(({ machine }, ...args) => {
    const name = lacked(...args);
    if (name) reportGap(machine, name);
    return undefined;
  });
}
