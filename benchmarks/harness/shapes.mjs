// Programs of any size, in three shapes. Size counts units of a few lines, and every unit runs.

/** Many functions, of all three classes, which share helpers and are called from the top level. */
function manyFunctions(size) {
  const unit = (n) => `
var total${n} = 0;
function make${n}(x) { return { value: x, next: null }; }
function read${n}(box) { return valueOf(box) + total${n}; }
function add${n}(box) { total${n} += box.value; }
function list${n}(x) { var boxes = []; append(boxes, make${n}(x)); return boxes; }
var box${n} = list${n}(${n})[0];
read${n}(box${n}); add${n}(box${n}); read${n}(box${n});`;
  return `
function valueOf(box) { return box.value; }
function append(list, item) { list.push(item); }${repeat(size, unit)}`;
}

/** Two chains of calls: a write climbs all of one, and a fresh object comes back up the other. */
function deepCalls(size) {
  const unit = (n) => `
function fill${n}(box, x) { if (x < 0) throw new RangeError("negative"); return fill${n + 1}(box, x + 1); }
function build${n}(x) { var box = build${n + 1}(x + 1); box.count = x; return box; }`;
  return `${repeat(size, unit)}
function fill${size}(box, x) { box.value = x; return x; }
function build${size}(x) { return { count: x, value: 0 }; }
function owner() { var box = build0(0); fill0(box, 0); return box; }
fill0(owner(), 1);`;
}

/** One function with many locals, branches, loops, handlers, allocations and calls. */
function longBody(size) {
  const unit = (n) => `
  var item${n} = { value: sum, index: ${n} };
  if (sum % 3 === ${n % 3}) item${n}.value = twice(sum); else sum += source.step;
  for (var i${n} = 0; i${n} < 2; i${n}++) sum = (sum + item${n}.value) % 1000;
  try { sum += checked(item${n}); } catch (error) { sum = 0; }`;
  return `
function twice(x) { return 2 * x; }
function checked(item) { if (item.value > 900) throw item; return item.index; }
function long(source) {
  var sum = 0;${repeat(size, unit)}
  return sum;
}
var source = { step: 1 };
long(source); source.step = 2; long(source);`;
}

function repeat(size, unit) {
  return Array.from({ length: size }, (_, n) => unit(n)).join("");
}

export const shapes = {
  "many-functions": manyFunctions,
  "deep-calls": deepCalls,
  "long-body": longBody,
};

/** A program of one shape with about so many lines. */
export function withLines(shape, lines) {
  const count = (size) => shape(size).split("\n").length;
  return shape(Math.round(lines / (count(2) - count(1))));
}
