function callsFirst(action) { action(); } // expect: pure
function fromGetter() {} // expect: pure
function fromPrototype() {} // expect: pure
function fromConstruct() {} // expect: pure
function afterLengthIsGone() {} // expect: pure
function beyondTheLength() {} // expect: unreached
var computed = Object.defineProperty([], 0, { get: function () { return fromGetter; } }); // expect: pure
callsFirst.apply(null, computed);
callsFirst.apply(null, Object.setPrototypeOf([,], [fromPrototype]));
Reflect.construct(callsFirst, Object.setPrototypeOf([,], [fromConstruct]));
(function () { delete arguments.length; afterLengthIsGone.apply(null, arguments); })(1); // expect: pure
callsFirst.apply(null, [Object, beyondTheLength]);
