// Uses much of the language, so that a run on it loads the classes that most runs need.
var count = 0;
function Point(x, y) {
  this.x = x;
  this.y = y;
}
Point.prototype.move = function (step) {
  this.x += step;
  return this;
};
class Stack extends Array {
  #limit = 10;
  static of(...items) {
    return new Stack(...items);
  }
  get full() {
    return this.length >= this.#limit;
  }
}
function* upTo(limit) {
  for (let index = 0; index < limit; index++) yield index;
}
async function later(value = 1) {
  return await value;
}
function copy(source) {
  const target = {};
  for (var key in source) target[key] = source[key];
  return target;
}
function describe({ x, y }, [first] = arguments) {
  switch (typeof x) {
    case "number":
      return `${x}, ${y ?? first?.y}`.replace(/\d+/g, (digits) => digits.length);
    default:
      throw new TypeError("no point");
  }
}
function current() {
  return count + Math.floor(Math.random() * 2) - (count % 3 << 1);
}
search: while (count < 3) {
  try {
    for (const index of upTo(current())) {
      if (!index || index === 2) continue search;
    }
  } catch (error) {
    break;
  } finally {
    count++;
  }
}
const points = [1, 2].map((x) => new Point(x, -x).move(1));
delete points[0].y;
later(new Map([["a", Stack.of(1).full]])).then(() => describe({ ...copy(points[0]) }));
console.log(JSON.stringify(points), points[0] instanceof Point, "x" in points[0]);
