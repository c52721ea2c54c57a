function double(n) { return 2 * n; }
function byValue(a, b) { return a - b; }
const box = { get size() { return 1; } };
function main(list) {
  double(1); // expect: main | double
  list.map(double); // expect: main | double | Array.prototype.map
  list.sort(byValue); // expect: main | byValue | Array.prototype.sort
  double.call(null, 2); // expect: main | double
  return box.size; // expect: main | size
}
function unreached() { double(3); }
main([2, 1]); // expect: (top-level) | main
