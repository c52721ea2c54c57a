// A built-in method, or one of the library's, is no callback however it is called.
export function spread(stack, more) { stack.unshift(...more); } // expect: procedure if callbacks are pure
export function spreadCopy(stack, more) { return stack.concat(...more).reverse(); } // expect: observer if callbacks are pure
export function applied(stack, more) { stack.unshift.apply(stack, more); } // expect: procedure if callbacks are pure
export function appliedToOwn(stack, more) { const own = []; stack.unshift.apply(own, more); return own; } // expect: observer if callbacks are pure
export function optional(stack) { return stack.pop?.(); } // expect: procedure if callbacks are pure
export function optionalRead(stack) { return stack.at?.(0); } // expect: observer if callbacks are pure
export function bound(seen, key) { seen.delete.bind(seen)(key); } // expect: procedure if callbacks are pure
export function asCallback(seen, keys) { keys.map(seen.delete, seen); } // expect: procedure if callbacks are pure
export function asTest(seen, keys) { return keys.map(seen.has, seen); } // expect: observer if callbacks are pure
export function reflected(stack) { return Reflect.apply(Reflect.get(stack, "pop"), stack, []); } // expect: procedure if callbacks are pure
export function captured(stack, more) { // expect: procedure if callbacks are pure
  const { push } = stack;
  more.forEach((item) => push.call(stack, item));
}
export function chosen(target, name) { return target[name](); } // expect: procedure if callbacks are pure
export function indexed(steps, at) { return steps[at | 0](); } // expect: observer if callbacks are pure

let issued = 0;
export class Desk {
  issue() { return ++issued; }
  peek() { return issued; }
  issueAll(...notes) { return this.issue(...notes); } // expect: procedure if callbacks are pure
  issueEach(notes) { return notes.map(this.issue, this); } // expect: procedure if callbacks are pure
  peekAll(...notes) { return this.peek(...notes); } // expect: observer if callbacks are pure
}
