const cache = new Map();
const fixed = new Set(["a"]);
const hidden = new WeakMap();
const item = { count: 0 };
function remembers(key) { cache.set(key, item); } // expect: procedure
function recalls(key) { return cache.has(key); } // expect: observer
function testsFixed(key) { return fixed.has(key); } // expect: pure
function unique(list) { return [...new Set(list)]; } // expect: pure
function fillsOwnMap(key) { return new Map().set(key, 1).get(key); } // expect: pure
function writesThroughOwnMap(value) { new Map([[1, value]]).get(1).count++; } // expect: procedure
function writesThroughIterator(value) { new Set([value]).values().next().value.count++; } // expect: procedure
function hides(key) { hidden.set(key, 1); } // expect: procedure
function advances(iterator) { return iterator.next(); } // expect: procedure
recalls(1);
remembers(1);
recalls(1);
testsFixed("a");
testsFixed("a");
unique([1, 1]);
fillsOwnMap(1);
writesThroughOwnMap(item);
writesThroughIterator(item);
hides(item);
advances(fixed.values());
