// Both closures are called from one site, but the second array must not get the first's elements.
// with --context 1: undefined
function collector(tag) { return (...all) => (tag, all); }
function forward(action, list) { return action.apply(null, list); }
forward(collector("long"), [1, 2]);
const short = forward(collector("short"), []);
console.log(short[1]); // observed
