var plain = /a/i, global = /a/g, shared = /a/g, sticky = /a/y;
var calls = 0;
function count(match) { calls++; return match; } // expect: procedure
function testsPlain(text) { return plain.test(text) && plain.exec(text); } // expect: pure
function replacesGlobal(text) { return text.replace(global, "b") + text.match(global); } // expect: pure
function splits(text) { return text.split(shared).length + text.search(shared); } // expect: pure
function testsGlobal(text) { return shared.test(text); } // expect: procedure
function resetsMovedIndex(text) { return text.replace(shared, "b"); } // expect: procedure
function replacesSticky(text) { return text.replace(sticky, "b"); } // expect: procedure
function execsOwn(text) { return /a/g.exec(text); } // expect: pure
function matchesAll(text) { return [...text.matchAll(global)]; } // expect: pure
function replacesCounting(text) { return text.replaceAll("a", count); } // expect: procedure
testsPlain("a");
replacesGlobal("a");
splits("a");
testsGlobal("a");
resetsMovedIndex("a");
replacesSticky("a");
execsOwn("a");
matchesAll("a");
replacesCounting("a");
