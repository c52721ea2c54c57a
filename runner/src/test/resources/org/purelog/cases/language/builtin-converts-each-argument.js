var conversions = 0;
var counted = { valueOf: function () { return ++conversions; } }; // expect: procedure
function afterBoth() {} // expect: pure
Math.max(counted, counted);
if (conversions === 2) afterBoth();
[].indexOf(0, { valueOf: function () { throw new Error("converted"); } }); // expect: unreached or higher
function afterNone() {} // expect: pure
afterNone();
