const path = require("path");
const address = new URL("https://example.org/");
const memory = new Int32Array(new SharedArrayBuffer(4));
const own = new Int32Array(1);

function onWindows() {} // expect: pure
function elsewhere() {} // expect: pure
function sameModule() {} // expect: pure
function tagged() {} // expect: pure
function marksQuery() { address.searchParams.seen = true; } // expect: procedure
function marksOwnQuery() { new URL(address).searchParams.seen = true; } // expect: pure
function writesShared() { structuredClone(memory)[0] = 1; } // expect: procedure
function writesCopy() { structuredClone(own)[0] = 1; } // expect: pure
function readsUnlisted() { return process.someFlag; } // expect: observer

if (path === path.win32) onWindows();
else elsewhere();
if (require("path/posix") === path.posix && require("sys") === require("util")) sameModule();
if (Object.prototype.toString.call(globalThis) === "[object global]") tagged();
marksQuery(), marksOwnQuery(), writesShared(), writesCopy(), readsUnlisted();
