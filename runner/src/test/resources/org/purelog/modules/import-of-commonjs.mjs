import tally, { twice } from "./lib/tally.cjs";
import * as namespace from "./lib/tally.cjs";
import { add } from "./lib/starred.mjs";

function byDefault() { // expect: procedure
  tally.add(1);
}
function byName() { // expect: pure
  return twice(1) + namespace.twice(2);
}
function byStar() { // expect: procedure
  add(1);
}
function byValue(module) { // expect: procedure
  module.add(1);
}
byDefault(), byName(), byStar(), byValue(namespace);
