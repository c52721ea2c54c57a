class Tally {
  #items;
  constructor(items) { this.#items = items; } // expect: pure
  add(item) { this.#items.push(item); } // expect: procedure
}
class Loud extends Tally {
  constructor(items) { super(items); super.add(0); } // expect: procedure
}
class Quiet extends Tally {
  constructor() { super([]); super.add(0); } // expect: pure
}
new Loud([]);
new Quiet();
