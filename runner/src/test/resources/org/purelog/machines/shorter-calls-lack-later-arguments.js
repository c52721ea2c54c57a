// Both closures are called from one site, so their arrays have one address, but not one length.
// with --context 1: 2 undefined
function collector(tag) { return (...all) => (tag, all); }
function forward(action, list) { return action.apply(null, list); }
forward(collector("long"), [1, 2]);
const short = forward(collector("short"), []);
console.log(short[1]); // observed
