import * as counter from "./lib/counter.mjs";

function countOf(namespace) { // expect: observer
  return namespace.count;
}
function stepOf(namespace) { // expect: pure
  return namespace.step;
}
function callEach(namespace) { // expect: procedure
  for (const value of Object.values(namespace)) {
    if (typeof value === "function") value(1);
  }
}
countOf(counter), stepOf(counter);
callEach(counter);
countOf(counter), stepOf(counter);
