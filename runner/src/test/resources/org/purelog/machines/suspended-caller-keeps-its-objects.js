// Only a register of main leads to the first object while the second is made.
// with --heap singleton --gc --context 0: 1 2
// with --heap recency --gc --context 0: 1
function make() { return { value: 1 }; }
function other() { make().value = 2; }
function main() {
  const kept = make();
  other();
  return kept.value; // observed
}
main();
