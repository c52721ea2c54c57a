let count = 0;
let settle;
new Promise((resolve) => { settle = resolve; });
function square(n) { return n * n; }
function check(n) { if (n < 0.5) throw new RangeError("n"); }
function fail() { throw new Error("never returns"); }
function bump() { return ++count; }
function Point() { this.x = 0; }
class Shape {
  sides = 0;
  static {}
  #area() { return 0; }
  constructor() { this.#area(); } // expect: Shape | #area | never throws
}
class Square extends Shape {}
function main(text, list, n) {
  square(2); // expect: main | square | never throws
  text.trim(); // expect: main | trim | never throws
  list.map(square); // expect: main | map | may throw
  new Point(); // expect: main | Point | never throws
  check(n); // expect: main | check | may throw
  if (n < 0.6) fail();
  bump();
  list.push(1);
  list.forEach(bump);
  console.log(text);
  Promise.resolve().then(bump);
  settle(1);
  setTimeout(bump);
  for (const each of new Set(list)) { if (each) break; }
  return [square(3), new Square()];
}
main(" a ", [1], Math.random());
