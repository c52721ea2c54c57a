// The library's conversions and iterators run on what is passed back, and these have no effects.
export class Span {
  constructor(to) { this.to = to; }
  valueOf() { return this.to; }
  get length() { return this.to; }
  [Symbol.iterator]() {
    return [this.to].values();
  }
  listed() { return [...this]; } // expect: observer
}
export function half(value) { return value / 2; } // expect: observer
export function size(value) { return value.length; } // expect: observer
