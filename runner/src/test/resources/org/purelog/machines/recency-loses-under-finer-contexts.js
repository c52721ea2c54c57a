// Example 2 of the recency paper. With one call site, each call of fill has a recent address, and
// both meet in peek. With none, the first object has become old by the time the second is read.
// with --heap recency --context 0: undefined
// with --heap recency --context 1: 3 undefined
// with --heap singleton --context 0: 3 undefined
// with --heap singleton --context 1: 3 undefined
// with --heap singleton --context 2: undefined
function peek(object) {
  return object.p; // observed
}
function fill() {
  var object = {};
  peek(object);
  object.p = 3;
  return object;
}
var first = fill();
var second = fill();
