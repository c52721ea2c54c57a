var calls = 0;
var tools = {
  twice: function (value) { return value * 2; }, // expect: pure
  count: function () { return ++calls; }, // expect: procedure
  unused: function () { calls = 0; }, // expect: unreached
};
var wrapped = {};
Object.keys(tools).forEach(function (name) { // expect: procedure
  var tool = tools[name];
  wrapped[name] = function (value) { return tool(value); }; // expect: procedure
});
function callsTwice() { return wrapped.twice(2); } // expect: pure
function callsCount() { return wrapped.count(); } // expect: procedure
callsTwice();
callsCount();
