// A wrapper that copies its arguments in a loop passes each on in its own position.
var shared = { n: 0 };
function wrap(task) { // expect: pure
  return function () { // expect: procedure
    var given = [];
    for (var i = 0; i < arguments.length; i++) given[i] = arguments[i];
    return task.apply(this, given);
  };
}
var stampFirst = wrap(function (first, second) { first.n = second.n; }); // expect: procedure
function stampsOld() { stampFirst(shared, { n: 1 }); } // expect: procedure
function stampsNew() { stampFirst({ n: 1 }, { n: shared.n }); } // expect: pure
stampsOld();
stampsNew();
