// with --context 0: 1 2
// with --context 1: 1 2
// with --context 2: 1
function box(value) { return { value: value }; }
function wrap(value) { return box(value); }
var one = wrap(1);
var two = wrap(2);
console.log(one.value); // observed
