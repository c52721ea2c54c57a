function evaluates(text) { // expect: procedure
  var reached = function () {}; // expect: pure
  return eval(text);
}
function apart() { // expect: pure
  var unreached = function () {}; // expect: unreached
}
evaluates("reached()");
apart();
