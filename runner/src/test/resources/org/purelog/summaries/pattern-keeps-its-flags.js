// Only a global or sticky pattern remembers where it stopped.
const word = /\w+/, every = /\w+/g;
function hasWord(text) { return word.test(text); } // expect: pure
function nextWord(text) { return every.test(text); } // expect: procedure
function rounded(method) { return Math[method](1.5); } // expect: observer
function top() { return Function("return this")(); } // expect: pure
hasWord("a"), nextWord("a"), rounded(["ce", "il"].join("")), top();
