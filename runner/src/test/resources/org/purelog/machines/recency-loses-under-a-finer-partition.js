// Example 1 of the recency paper. With no call sites both objects share a partition, and the
// result is always its latest. With one they do not, and the two branches' stores are joined.
// with --heap recency --context 0: undefined
// with --heap recency --context 1: 1 undefined
// with --heap singleton --context 0: 1 undefined
// with --heap singleton --context 1: 1 undefined
function make() { return {}; }
function main() {
  var object = make();
  if (Math.random() < 0.5) {
    object.a = 1;
    object = make();
  }
  return object.a; // observed
}
main();
