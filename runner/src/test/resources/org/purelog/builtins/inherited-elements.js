// A copy defines its elements, so a read-only index on the prototype does not stop it.
Object.defineProperty(Array.prototype, 0, { get: function () { return 1; } }); // expect: pure
function same(value) { return value; } // expect: pure
function finished() {} // expect: pure
[, 2].map(same);
finished();
