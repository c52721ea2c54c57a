// The library keeps a client's array, and gives it a prototype of its own.
let copies = 0;
const counting = { slice() { copies++; } };

export class Shelf {
  keep(items) { this.items = items; }
  watch() { Object.setPrototypeOf(this.items, counting); } // expect: procedure
  rest() { return this.items.slice(1); } // expect: procedure if callbacks are pure
}
