// @pure may read its arguments and what never changes.
const LIMIT = 2 * Math.PI;
const TABLE = { one: 1 };
let rate = 1;
let unused = 0;

function setRate(value) { rate = value; }
function neverCalled() { unused++; }

/** @pure */
function clamp(point) { return Math.min(point.x, LIMIT); }

/** @pure */
function scaled(value) {
  return value * rate; // both: violation
}

/** @nosideeffects */
function scaledQuietly(value) { return value * rate; }

/** @pure */
function mayChange() {
  return unused; // check: unproved, modular: violation
}

/** @pure */
function fromTable() {
  return TABLE.one; // modular: unproved
}

/** @pure */
function now() {
  return Date.now(); // both: violation
}

/** @pure */
function random() {
  return Math.random(); // both: violation
}

/** @pure false */
function optsOut() { return Date.now(); }

scaled(1);
setRate(2);
scaled(1);
