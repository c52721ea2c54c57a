// `map` and the like construct the class of their receiver, which may be the library's or the client's.
let made = 0;
export class Row extends Array {
  constructor(length) { super(length); made++; }
  doubled() { return this.map((cell) => cell * 2); } // expect: procedure if callbacks are pure
  first() { return this[0]; } // expect: observer if callbacks are pure
}
export function copy(items) { return Array.prototype.slice.call(items); } // expect: procedure
export function spread(items) { return [...items].slice(); } // expect: observer
