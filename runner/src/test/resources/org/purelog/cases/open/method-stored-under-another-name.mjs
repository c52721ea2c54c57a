// A store under an unknown key may put one of the library's functions in the place of another.
let sheets = 0;

export class Printer {
  pages() { return 1; } // expect: pure
  print() { sheets++; } // expect: procedure
  alias(name, original) { this[name] = this[original]; } // expect: procedure
  estimate() { return this.pages() * 2; } // expect: procedure if callbacks are pure
}
