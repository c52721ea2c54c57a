// What is stored after the last call of a function is never seen by that function.
var hits = 0;
var hooks = { run: function () {} }; // expect: pure
function before() { hooks.run(); } // expect: pure
function throughout() { hooks.run(); } // expect: procedure
for (var i = 0; i < 2; i++) {
  before();
  throughout();
}
hooks.run = function () { hits++; }; // expect: procedure
for (var j = 0; j < 2; j++) throughout();
