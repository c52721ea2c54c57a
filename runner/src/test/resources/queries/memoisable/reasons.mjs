let rate = 1;
export function same(a, b) { return a === b; } // expect: same | yes | key on the arguments
export function factorial(n) { return n < 2 ? 1 : n * factorial(n - 1); } // expect: factorial | yes | key on the arguments, if they are primitives
export function words(text) { return text.split(" "); } // expect: words | no | returns a new Array, which callers would share
export function isMe(other) { return this === other; } // expect: isMe | yes | key on this and the arguments
export function pair(a, b) { return [a, b]; } // expect: pair | no | returns a new Array, which callers would share
export function size(list) { return list.length; } // expect: size | no | reads property length, which may change between calls
export function getRate() { return rate; } // expect: getRate | no | reads variable rate, which may change between calls
export function setRate() { rate = 2; } // expect: setRate | no | writes variable rate
export function now() { return Date.now(); } // expect: now | no | reads the environment (Date.now)
export function greet() { console.log("hello"); } // expect: greet | no | does output (console.log)
export function apply(f) { return f(); } // expect: apply | no | calls a callback
function unreached() {}
