var seen = 0;
function double(value) { return value * 2; } // expect: pure
function count() { return ++seen; } // expect: procedure
function add(sum, value) { return sum + value; } // expect: pure
function compare(left, right) { seen++; return left - right; } // expect: procedure
function never() { seen++; } // expect: unreached
function mapsPurely(list) { return list.map(double); } // expect: pure
function mapsCounting(list) { return list.map(count); } // expect: procedure
function sums(list) { return list.reduce(add, 0) + list.reduceRight(add); } // expect: pure
function findsCounting(list) { return list.findLast(count); } // expect: procedure
function sortsCopy(list) { return list.toSorted(compare); } // expect: procedure
function visitsNothing() { [].forEach(never); } // expect: pure
mapsPurely([1, 2]);
mapsCounting([1, 2]);
sums([1, 2]);
findsCounting([1, 2]);
sortsCopy([2, 1]);
visitsNothing();
