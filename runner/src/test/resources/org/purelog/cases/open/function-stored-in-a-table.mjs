// A table's function of unknown name counts for the table's calls, and not for the instance's own.
let presses = 0;

export class Keyboard {
  constructor() { this.keys = {}; }
  assign(name) { this.keys[name] = () => presses++; } // expect: procedure
  confirm() { return this.keys.enter(); } // expect: procedure if callbacks are pure
  rows() { return 4; } // expect: pure
  height() { return this.rows() * 2; } // expect: observer if callbacks are pure
}
