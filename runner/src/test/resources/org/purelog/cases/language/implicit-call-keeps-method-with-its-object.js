let count = 0;

// Only an array is joined, so the `join` of its neighbour in the value never runs.
const meeting = { join() { count++; }, toString() { return "meeting"; } };
const things = [[{ toString() { return "item"; } }], meeting];
function show(at) { return `${things[at % 2]}`; } // expect: pure

// Only a string is iterated as one, so the set is never converted.
const noisy = new Set([1]);
noisy.toString = () => `${count++}`;
const iterables = [new String("ab"), noisy];
function walk(at) { for (const item of iterables[at % 2]) if (item === 0) return; } // expect: pure

const loud = [[noisy], meeting];
function showTwin(at) { return `${loud[at % 2]}`; } // expect: procedure

for (let at = 0; at < 2; at++) { show(at); walk(at); showTwin(at); }
