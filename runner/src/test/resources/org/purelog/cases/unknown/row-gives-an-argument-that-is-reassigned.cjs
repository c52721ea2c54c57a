// A model may convert, in place, an argument that its row supplies. The program goes on after it.
const { inspect } = require("node:util");
const marks = [];
function mark() { marks.push(inspect.custom); } // expect: procedure
mark();
function after() { return 1; } // expect: pure
after();
