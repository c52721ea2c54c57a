// The library's conversions, iterators and getters run on its objects when they come back. On an
// argument they count as callbacks, since plain data has none.
let uses = 0;
export class Ticket {
  valueOf() { return ++uses; }
  toJSON() { return ++uses; }
  get length() { return ++uses; }
  [Symbol.iterator]() { uses++; return [].values(); }
  static [Symbol.hasInstance]() { return ++uses > 1; }
  doubled() { return this * 2; } // expect: procedure if callbacks are pure
  listed() { return Array.from(this); } // expect: procedure if callbacks are pure
  saved() { return JSON.stringify(this); } // expect: procedure if callbacks are pure
  field(name) { return this[name]; } // expect: procedure if callbacks are pure
  copied() { return { ...this }; } // expect: observer
  later() { return this.delay * 2; } // expect: observer if callbacks are pure
}
export function half(value) { return value / 2; } // expect: procedure
export function halfOfData(value) { return value / 2; } // expect: observer if callbacks are pure
export function rounded(value) { return Math.round(value); } // expect: procedure
export function viaHelper(value) { return half(value); } // expect: procedure
export function head([first]) { return first; } // expect: procedure
export function size(value) { return value.length; } // expect: procedure
export function pick(value, key) { return typeof key === "string" && value[key]; } // expect: procedure
export function isA(value, type) { return value instanceof type; } // expect: procedure
export function named(value) { return value.name; } // expect: observer
