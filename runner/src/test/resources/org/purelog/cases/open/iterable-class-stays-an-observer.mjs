// A generator that the library hands out is used up if it comes back, but no private field holds one.
export class Trio {
  #members = [1, 2, 3];
  *[Symbol.iterator]() { yield* this.#members; }
  listed() { return Array.from(this); } // expect: observer
}
export function last(items) { let found; for (found of items); return found; } // expect: procedure
