import { bump, count, counter, "plus one" as plusOne } from "./lib/barrel.mjs";

function throughStar() { // expect: observer
  return count;
}
function throughNamespace() { // expect: observer
  return counter.count;
}
function throughStringName() { // expect: pure
  return plusOne(counter.step);
}
function renamed() { // expect: procedure
  bump();
}
throughStar(), throughNamespace(), throughStringName();
renamed();
throughStar(), throughNamespace(), throughStringName();
