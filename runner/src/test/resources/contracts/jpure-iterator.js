// JPure's first problem: a loop changes its iterator, which is fresh.
class Cursor {
  /** @local this */
  constructor(items) { this.items = items; this.at = 0; }
  /** @nosideeffects */
  hasMore() { return this.at < this.items.length; }
  /** @local this */
  advance() { return this.items[this.at++]; }
}

class Bag {
  constructor(items) { this.items = items; this.shared = new Cursor(items); }
  /** @fresh */
  iterator() { return new Cursor(this.items); }
  /** @nosideeffects */
  sharedIterator() { return this.shared; }

  /** @nosideeffects */
  contains(wanted) {
    const cursor = this.iterator();
    while (cursor.hasMore()) {
      if (cursor.advance() === wanted) return true;
    }
    return false;
  }

  /** @nosideeffects */
  containsShared(wanted) {
    const cursor = this.sharedIterator();
    while (cursor.hasMore()) {
      if (cursor.advance() === wanted) return true; // both: violation
    }
    return false;
  }

  /** @pure */
  containsByLoop(wanted) {
    for (const item of this.items) {
      if (item === wanted) return true;
    }
    return false;
  }
}

new Bag([1, 2]).contains(2);
new Bag([1, 2]).containsShared(2);
