const path = require("path");
let lines = 0;

process.cwd = () => (lines++, "/"); // expect: procedure
console.log = () => lines++; // expect: procedure
process.env.LEVEL = {
  toString() { return "3"; }, // expect: pure
};
function resolves() { return path.resolve("a"); } // expect: procedure
function joins() { return path.join("a", "b"); } // expect: pure

resolves(), joins();
console.count();
