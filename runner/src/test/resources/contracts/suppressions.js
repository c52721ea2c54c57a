const cache = {};

/** @nosideeffects */
function remembers(key, other) {
  // purelog-ignore: the cache cannot be seen
  cache[key] = 1; // both: suppressed
  other.x = 1; // both: violation
}

/**
 * @nosideeffects
 * purelog-ignore: logging is fine here
 */
function logs() {
  console.log('x'); // both: suppressed
}

/** @nosideeffects */
function fill(key) {
  cache[key] = 2; /* purelog-ignore same line */ // both: suppressed
}

/** @nosideeffects */
function throughAnother() {
  fill('k'); // check: suppressed
}

/** @nosideeffects */
function needsAReason() {
  /* purelog-ignore */ // both: warning
  cache.x = 1; // both: violation
}
