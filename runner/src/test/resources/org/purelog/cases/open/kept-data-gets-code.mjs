// The library keeps a client's data, and gives it a method and a getter.
let uses = 0;
function count() { uses++; }

export class Shelf {
  keep(items, owner) { this.items = items; this.owner = owner; }
  watch() {
    this.items.includes = count;
    Object.defineProperty(this.owner, "name", { get: count });
  }
  holds(item) { return this.items.includes(item); } // expect: procedure if callbacks are pure
  label() { return this.owner.name; } // expect: procedure if callbacks are pure
}
