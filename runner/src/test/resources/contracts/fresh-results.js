const shared = {};

/** @fresh */
function literal(x) { return { x }; }

/** @fresh */
function throughCallee() { return literal(1); }

/** @fresh */
function orNull(wanted) { return wanted ? [] : null; }

/** @fresh */
function identity(x) {
  return x; // both: violation
}

/** @fresh */
function cached() {
  return shared; // both: violation
}

/** @fresh */
function unwrapped(x) {
  const box = { x };
  return box.x; // both: violation
}

/** @nosideeffects */
function Singleton() { return shared; }

/** @fresh */
function constructed() {
  return new Singleton(); // both: violation
}

/** @fresh @local out */
function drain(out) {
  out.length = 0;
  return [];
}

/** @fresh */
async function later(x) { return await x; }

/** @fresh */
function* twice(x) {
  yield x;
  yield x;
}
