import settings from "./lib/settings.json" with { type: "json" };

function logIfVerbose() { // expect: pure
  if (settings.verbose) console.log("verbose");
}
function addName() { // expect: procedure
  settings.names.push("b");
}
logIfVerbose(), addName();
