let failures = 0;
function onSecondFailure() { // expect: procedure
  failures++;
}
try {
  require("./lib/broken.cjs");
} catch {
  try {
    require("./lib/broken.cjs");
  } catch {
    onSecondFailure();
  }
}
