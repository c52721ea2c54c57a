// A helper that gets a key and its value stores each value under its own key.
var total = 0;
function put(target, key, value) { target[key] = value; } // expect: procedure
function copy(source) { // expect: pure
  var target = {};
  for (var key in source) put(target, key, source[key]);
  return target;
}
var actions = copy({
  add: function () { total++; }, // expect: procedure
  idle: function () {} // expect: pure
});
function adds() { actions.add(); } // expect: procedure
function idles() { actions.idle(); } // expect: pure
adds();
idles();
