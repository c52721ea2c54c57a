// The object whose method gets another name need not be the receiver.
let sheets = 0;

class Tray {
  pages() { return 1; }
  print() { sheets++; }
}

export class Printer {
  constructor() { this.tray = new Tray(); }
  alias(name, original) { this.tray[name] = this.tray[original]; } // expect: procedure
  estimate() { return this.tray.pages(); } // expect: procedure if callbacks are pure
}
