import type { Dialect } from '../syntax/source';

// An operator's precedence is needed to parse a file, so it is read from the text of the others.

function search(texts: readonly string[], pattern: string): string | undefined {
  const expression = new RegExp(pattern);
  return expression.exec(texts.find((text) => expression.test(text)) ?? '')?.[1];
}

/** Where the texts put an operator of their own. Nothing, if they give it no group. */
export function precedenceIn(texts: readonly string[], operator: string): ReturnType<Dialect['precedenceOf']> {
  const rulesOf = (group: string): string => search(texts, String.raw`precedencegroup\s+${group}\s*\{([^}]*)`) ?? '';
  const own = search(texts, String.raw`infix\s+operator\s+${operator.replace(/[ -~]/g, '\\$&')}\s*:\s*(\w+)`);
  if (!own) return undefined;
  // Each group is set above or below another, until one is Swift's.
  const groups = [own];
  let above = 0;
  for (;;) {
    const [, relation, other] = /(higher|lower)Than\s*:\s*(\w+)/.exec(rulesOf(groups.at(-1)!)) ?? [];
    if (!other || groups.includes(other)) break;
    groups.push(other);
    above = above / 2 + (relation === 'higher' ? 1 : -1);
  }
  return { group: groups.at(-1)!, above, right: /associativity\s*:\s*right/.test(rulesOf(own)) };
}
