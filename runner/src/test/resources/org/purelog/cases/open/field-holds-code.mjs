// The library's functions, iterators and proxies run, however its fields lead to them.
let count = 0;
export class Holder {
  constructor() {
    this.listeners = new Set([() => count++]);
    this.table = { go: () => count++ };
    this.cursor = [1, 2].values();
    this.watched = new Proxy({}, { ownKeys() { count++; return []; } });
  }
  fire() { for (const listener of this.listeners) listener(); } // expect: procedure if callbacks are pure
  pick(key) { const step = this.table[key]; step(); } // expect: procedure if callbacks are pure
  copy() { ({ ...this.table }).go(); } // expect: procedure if callbacks are pure
  drain() { return [...this.cursor]; } // expect: procedure if callbacks are pure
  keys() { return Object.keys(this.watched); } // expect: procedure if callbacks are pure
  size() { return this.listeners.size; } // expect: observer if callbacks are pure
}
