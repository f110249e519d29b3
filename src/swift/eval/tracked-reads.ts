import { isSame } from '../../base/copy';

/** Facts that may be exchanged for others, as long as those that have been read stay the same. What was made of them then still holds. */
export class TrackedReads<Facts extends object> {
  private readonly names = new Set<keyof Facts>();

  constructor(private facts: Facts) {}

  read<Name extends keyof Facts>(name: Name): Facts[Name] {
    this.names.add(name);
    return this.facts[name];
  }

  movesTo(others: Facts): boolean {
    for (const name of this.names) if (!isSame(this.facts[name], others[name])) return false;
    this.facts = others;
    return true;
  }
}
