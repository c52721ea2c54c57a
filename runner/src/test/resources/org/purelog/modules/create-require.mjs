import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const tally = require("./lib/tally.cjs");

function add() { // expect: procedure
  tally.add(1);
}
function twice() { // expect: pure
  return tally.twice(1);
}
add(), twice();
