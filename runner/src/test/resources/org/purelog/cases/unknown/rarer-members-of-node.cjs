const { promisify, inspect } = require("util");

function traced(name) { // expect: procedure
  return console.createTask ? console.createTask(name) : null;
}
function sawParse() {} // expect: pure
function sawMemory() {} // expect: pure
function sawColours() {} // expect: pure
function sawSlice() {} // expect: pure
function refuse() { // expect: pure
  return new Error("no");
}

function load(callback) { // expect: pure or higher
  callback(null, 1);
}
load[promisify.custom] = function () { // expect: pure
  return Promise.resolve(1);
};

traced("task");
if (URL.parse && URL.parse("https://example.org/")) sawParse();
if (process.memoryUsage.rss() > 0) sawMemory();
if (inspect.colors) sawColours();
if (Buffer.alloc(1).hexSlice()) sawSlice();
refuse();
load(() => {});
promisify(load)();
