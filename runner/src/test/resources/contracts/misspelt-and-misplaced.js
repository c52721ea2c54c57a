/** @nosideefects */ // both: warning
function misspelt(x) { x.a = 1; }

/** @Pure */ // both: warning
function capital() {}

/** @prue */ // both: warning
function swapped() {}

/* @pure */ // both: warning
function plainComment() {}

/** @pure */ // both: warning
const number = 1;

/** @local nobody */ // both: warning
function wrongName(somebody) {}

/** @local */ // both: warning
function noName(x) {}

const notCalled = /*#__PURE__*/ number; // both: warning
const oneUnderscore = /*#_PURE_*/ capital(); // both: warning

/**
 * Prose about why this is not @pure is no tag, nor is `@fresh`, nor mail@pure.example.
 * @locale en
 * @param x the thing
 */
function prose(x) { x.a = 1; }

const text = '/** @pure */';
function afterAString(x) { x.a = 1; }
