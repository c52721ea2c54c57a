const { pong, late } = require("./lib/ping.cjs");

function chosenDuringTheCycle(list) { // expect: procedure
  return pong.chosen(list);
}
function chosenAfterIt(list) { // expect: pure
  return late(list);
}
chosenDuringTheCycle([]);
chosenAfterIt([]);
