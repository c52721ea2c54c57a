// Several methods of one name are called together, but still on the library's own objects.
let shown = 0;
export class Label {
  toString() { shown++; return "label"; }
  show(value) { return `${value}`; }
  each(visit) { visit(this); }
  count() { return 1; }
  title() { return this.show(this); } // expect: procedure if callbacks are pure
  titles() { this.each((label) => `${label}`); } // expect: procedure if callbacks are pure
  caption() { return `${this.copy()}`; } // expect: procedure if callbacks are pure
  copy() { return new Label(); }
}
export class Blank {
  show(value) { return value; }
  each(visit) { visit(0); }
  count() { return 0; }
  copy() { return null; }
  double() { return this.count() * 2; } // expect: observer if callbacks are pure
}

// A plain object that an instance keeps has none of those methods.
export class Shelf {
  constructor() { this.sizes = { small: 1 }; }
  describe() { return `${this.sizes}`; } // expect: observer if callbacks are pure
}
