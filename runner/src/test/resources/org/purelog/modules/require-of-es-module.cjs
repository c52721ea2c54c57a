const counter = require("./lib/counter.mjs");
const plusOne = counter.__esModule ? counter.default : counter;

function advance() { // expect: procedure
  counter.increment();
}
function compute() { // expect: pure
  return plusOne(1);
}
advance(), compute();
