// A method's own class is no callback, though a client may call the method on a subclass.
let serial = 0;
export class Part {
  constructor() { this.serial = ++serial; }
  static make() { return new this(); } // expect: procedure if callbacks are pure
  static restart() { serial = 0; }
  twin() { return new this.constructor(); } // expect: procedure if callbacks are pure
  restartAll() { this.constructor.restart(); } // expect: procedure if callbacks are pure
}
export class Point {
  constructor(x) { this.x = x; }
  twin() { return new this.constructor(this.x); } // expect: observer if callbacks are pure
}
