import plusOne, { count, increment, step } from "./lib/counter.mjs";

function current() { // expect: observer
  return count;
}
function fixed() { // expect: pure
  return plusOne(step);
}
function advance() { // expect: procedure
  increment();
}
current(), fixed();
advance();
current(), fixed();
