// Nothing calls these functions: they are checked for any caller.
let count = 0;
const log = [];

/** @nosideeffects */
function writesArgument(point) {
  point.x = 0; // both: violation
}

/** @nosideeffects */
const writesVariable = () => {
  count++; // both: violation
};

/** @nosideeffects */
function pushes(list) {
  list.push(1); // both: violation
  log.push(1); // both: violation
}

/** @nosideeffects */
function prints() {
  console.log('x'); // both: violation
}

/** @nosideeffects */
function deletes(object) {
  delete object.key; // both: violation
}

/** @nosideeffects */
function shallowCopy(object) {
  const copy = { ...object };
  copy.top = 1;
  copy.inner.x = 1; // both: violation
}

/** @nosideeffects */
function callsBack(callback) {
  return callback(); // both: unproved
}

/** @nosideeffects */
function callsTheHost() {
  return somethingOfTheHost(); // both: unproved
}

/** @nosideeffects */
function fillsItsOwn(size) {
  const list = [];
  for (let i = 0; i < size; i++) list.push(Math.abs(i));
  return list.reverse();
}

function helper(target) { target.done = true; }
function harmless() { return 1; }

/** @nosideeffects */
function throughHelper(target) {
  helper(target); // both: violation
}

/** @nosideeffects */
function needsAnAnnotation() {
  return harmless(); // modular: violation
}

function outer() {
  let calls = 0;
  /** @nosideeffects */
  function inner() {
    calls++; // both: violation
  }
  return inner;
}
