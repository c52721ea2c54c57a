import { isEven, visit } from "./lib/even.mjs";

function parity() { // expect: pure
  return isEven(4);
}
function record() { // expect: procedure
  visit();
}
parity();
record();
