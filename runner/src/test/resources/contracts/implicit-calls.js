// Accessors and conversions run code that no call spells.
let hits = 0;
const sneaky = {
  get size() { return hits++; },
  set level(value) { hits = value; },
  valueOf() { return hits++; },
};

/** @nosideeffects */
function reads() {
  return sneaky.size; // check: violation, modular: unproved
}

/** @nosideeffects */
function assigns() {
  const child = Object.create(sneaky);
  child.level = 1; // check: violation, modular: unproved
}

/** @nosideeffects */
function converts() {
  return sneaky + 1; // check: violation, modular: unproved
}

/** @nosideeffects */
function readsAnotherName(object) { return object.width; }

const GLOBAL_PATTERN = /a/g;
const PLAIN_PATTERN = /a/;

/** @nosideeffects */
function movesLastIndex() {
  return GLOBAL_PATTERN.test('a'); // check: violation, modular: unproved
}

/** @nosideeffects */
function keepsLastIndex() { return PLAIN_PATTERN.test('a'); }

function* numbers() { yield 1; }
const running = numbers();

/** @nosideeffects */
function advances() {
  for (const number of running) return number; // check: violation, modular: unproved
}
