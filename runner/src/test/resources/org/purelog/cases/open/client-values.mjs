const spaces = /\s+/g;
export function squeezes(text) { return text.replace(spaces, " "); } // expect: observer if callbacks are pure
export function copies(object) { return Object.assign({}, object); } // expect: observer if callbacks are pure
export function prints(value) { return JSON.stringify(value) + String(value); } // expect: observer if callbacks are pure
export function tags(value) { return Object.prototype.toString.call(value); } // expect: observer if callbacks are pure
export function sortsCopy(list) { return Array.from(list).sort(); } // expect: observer if callbacks are pure
export function sorts(list) { return list.sort(); } // expect: procedure
export function adds(set, value) { set.add(value); } // expect: procedure
export function tests(pattern, text) { return pattern.test(text); } // expect: procedure
export function stores(buffer) { buffer.writeUInt8(1); } // expect: procedure
