export type TrieKey = object | string | undefined;

/** Remembers an answer for a sequence of keys. Most nodes have one child, and then need no map. */
export class Trie {
  private firstKey: TrieKey;
  private first: Trie | undefined;
  private objects: WeakMap<object, Trie> | undefined;
  private others: Map<string | undefined, Trie> | undefined;
  private isKnown = false;
  private answer: unknown;

  at(key: TrieKey): Trie {
    if (this.first === undefined) {
      this.firstKey = key;
      return (this.first = new Trie());
    }
    if (key === this.firstKey) return this.first;
    const children = (typeof key === 'object' ? (this.objects ??= new WeakMap()) : (this.others ??= new Map())) as Map<
      TrieKey,
      Trie
    >;
    let child = children.get(key);
    if (!child) children.set(key, (child = new Trie()));
    return child;
  }

  /** The answer that is kept here, which is worked out once. */
  remember<Answer>(make: () => Answer): Answer {
    if (!this.isKnown) {
      this.answer = make();
      this.isKnown = true;
    }
    return this.answer as Answer;
  }

  /** The same, for an answer that may depend on itself. Meanwhile it is nothing. */
  rememberOnce<Answer>(make: () => Answer): Answer | undefined {
    if (!this.isKnown) {
      this.isKnown = true;
      this.answer = make();
    }
    return this.answer as Answer | undefined;
  }
}
