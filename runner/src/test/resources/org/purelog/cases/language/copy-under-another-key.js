var source = {
  first: function () {}, // expect: pure
  second: function () {}, // expect: unreached or higher
};
function shift(target, moves) { // expect: procedure
  for (var key = "first", round = 0; round < 1; round++) {
    var value = source[key];
    if (moves) key = "second";
    target[key] = value;
  }
  return target;
}
shift({}, Math.random() < 2).second();
