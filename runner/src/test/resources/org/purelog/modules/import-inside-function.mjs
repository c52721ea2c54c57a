function loadsNoisy() { // expect: pure
  return import("./lib/noisy.mjs");
}
function changes(counter) { // expect: procedure
  counter.increment();
}
function computes(counter) { // expect: pure
  return counter.default(1);
}
loadsNoisy();
import("./lib/counter.mjs").then(changes);
import("./lib/counter.mjs").then(computes);
