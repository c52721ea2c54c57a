// The traps of a proxy that the library has handed out run on a client's value.
const touched = [];
const traps = { get(target, key) { touched.push(key); return target[key]; } };
export function track(target) { return new Proxy({ target }, traps); } // expect: pure
export function named(value) { return value.name; } // expect: procedure
export function namedData(value) { return value.name; } // expect: observer if callbacks are pure
export class Model {
  constructor() { this.state = new Proxy({}, traps); }
  title() { return this.state.title; } // expect: procedure if callbacks are pure
}
