// Makes well-typed programs from the rules.
import { hashOf } from '../cache';
import { type Bindings, CLASSES, type Rule, RULES, rulesFor, type Sort, TYPE_VARIABLE } from './grammar';
import { isShowable, type Node, type Program, showing } from './program';

/** The names that a hole can use, with their types. */
type Scope = Record<string, string>;

const DEEPEST = 2;

export class Generator {
  private state: number;

  constructor(seed: string) {
    this.state = Number.parseInt(hashOf(seed).slice(0, 8), 16) || 1;
  }

  /** Every rule is as likely as any other to be at the top of a statement. */
  program(topic?: string): Program {
    const rules = RULES.filter(
      (rule) => rule.sort !== '=' && isShowable(rule.type) && (topic ?? rule.topic) === rule.topic,
    );
    return Array.from({ length: this.pick([1, 1, 2, 3]) }, () => {
      const node = this.expand(this.pick(rules), {}, {}, this.pick([0, 1, 1, DEEPEST]));
      return node.type === 'Statements' ? node : showing(node, this.pick([0, 1, 2]));
    });
  }

  /** A constant, which the program declares at its start. */
  constant(type: string): Node {
    return { type, sort: '', parts: [this.fill('=', type, {}, 0)], isConstant: true };
  }

  /** Marsaglia's xorshift. */
  private random(): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return (this.state >>> 0) / 2 ** 32;
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.random() * items.length)]!;
  }

  private expand(rule: Rule, given: Bindings, scope: Scope, depth: number): Node {
    const bindings = { ...given };
    const settled = (text: string): string =>
      text.replace(TYPE_VARIABLE, (variable) => (bindings[variable] ??= this.pick(CLASSES[variable]!)));
    const template = settled(rule.template).replace(/‹(.*?)›/g, (_, choices: string) => this.pick(choices.split('|')));
    const parts = template.split(/«(.*?)»/).map((text, index) => {
      if (index % 2 === 0) return text;
      const [, sort, type, names] = /^([~=]?)(.*?)(?:; (.*))?$/.exec(text)!;
      const added = names?.split('; ').map((each) => each.split(/: (.*)/)) ?? [];
      return this.fill(sort as Sort, type!, { ...scope, ...Object.fromEntries(added) }, depth);
    });
    return { type: settled(rule.type), sort: rule.sort, parts, rule };
  }

  private fill(sort: Sort, type: string, scope: Scope, depth: number): Node {
    const using = (...sorts: Sort[]): Node | undefined => {
      const match = this.pick(rulesFor(type).filter(({ rule }) => sorts.includes(rule.sort)));
      return match && this.expand(match.rule, match.bindings, scope, depth - 1);
    };
    if (sort === '=') {
      const literal = using('=');
      if (!literal) throw new Error(`No rule gives a literal of ${type}. Add "=${type} → …" to a topic.`);
      return literal;
    }
    const name = this.pick(Object.keys(scope).filter((each) => scope[each] === type));
    if (name && this.random() < 0.6) return { type, sort: '', parts: [name], isBound: true };
    const compound = depth > 0 && this.random() < 0.55 ? using('', sort) : undefined;
    return compound ?? (sort === '~' && this.random() < 0.6 ? this.fill('=', type, scope, 0) : this.constant(type));
  }
}
