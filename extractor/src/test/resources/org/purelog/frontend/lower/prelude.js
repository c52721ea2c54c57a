// Stands before each program in behaviour/. Failures print, so that no catch can hide one.
function same(actual, expected) {
  if (`${actual}` !== `${expected}`) console.log(`expected ${expected} but got ${actual}`);
}
function throws(type, action) {
  try {
    action();
  } catch (error) {
    return same(error.constructor.name, type.name);
  }
  same("no error", type.name);
}
