require("./lib/quiet.cjs");

function loadsNoisy() { // expect: procedure
  require("./lib/noisy.cjs");
}
function loadsData() { // expect: pure
  return require("./lib/settings.json").verbose;
}
function findsLoaded(n) { // expect: pure
  return require("./lib/quiet.cjs")(n);
}
loadsNoisy(), loadsData(), findsLoaded(1);
loadsData(), findsLoaded(2);
