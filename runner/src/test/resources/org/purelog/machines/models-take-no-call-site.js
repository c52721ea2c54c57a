// The one call site that counts is that of map, though the callback is called inside its model.
// with --context 0: 1 2
// with --context 1: 1
function box(value) { return { value: value }; }
var ones = [1].map(box);
var twos = [2].map(box);
for (const one of ones) {
  console.log(one.value); // observed
}
