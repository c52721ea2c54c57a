// A built-in is no callback, even if an argument leads to it.
export function merge(a, b) { return a.constructor.assign(a, b); } // expect: procedure if callbacks are pure
export function merged(a, b) { return a.constructor.assign({}, a, b); } // expect: observer if callbacks are pure
export function lock(a) { const { freeze } = a.constructor; return freeze(a); } // expect: procedure if callbacks are pure
let count = 0;
const counted = (item) => { count++; return item; };
export function tally(items) { return items.constructor.from(items, counted); } // expect: procedure if callbacks are pure
export function copy(items) { return items.constructor.from(items); } // expect: observer if callbacks are pure

const member = (object, key) => object[key];
export function invoke(object, key) { return member(object, key).call(object); } // expect: procedure if callbacks are pure
export function invokeAlone(object, key) { return member(object, key)(); } // expect: observer if callbacks are pure
export function invokeOn(object, method) { return method.call(object); } // expect: observer if callbacks are pure

// Methods that are kept as values stay apart by name.
const taker = (list) => list.pop;
const finder = (list) => list.indexOf;
export function take(list) { return taker(list).call(list); } // expect: procedure if callbacks are pure
export function find(list) { return finder(list).call(list, 1); } // expect: observer if callbacks are pure

// A key that the object lists names no built-in method.
const applied = (method, self) => method.call(self);
export function runAll(table) { for (const key in table) applied(table[key], table); } // expect: observer if callbacks are pure
