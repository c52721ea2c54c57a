// Runs before each program in behaviour/. A failure is noted, not thrown, so no catch hides it.
var checks = 0;
var failures = "";
function same(actual, expected) {
  checks++;
  if (`${actual}` !== `${expected}`) failures += `check ${checks}: expected ${expected}, got ${actual}\n`;
}
function throws(type, action) {
  try {
    action();
  } catch (error) {
    return same(error.constructor.name, type.name);
  }
  same("no error", type.name);
}
