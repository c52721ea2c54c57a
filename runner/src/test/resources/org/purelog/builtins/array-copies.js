var numbers = [3, 1, 2];
var records = [{ count: 0 }];
function sortsInPlace(list) { return list.sort(); } // expect: procedure
function sortsSlice(list) { return list.slice().sort(); } // expect: pure
function reversesConcatenation(list) { return [].concat(list, 4).reverse(); } // expect: pure
function splicesFiltered(list) { return list.filter(Boolean).splice(0, 1, 7); } // expect: pure
function fillsNew(length) { return new Array(length).fill(0); } // expect: pure
function pushesOntoFrom(list) { return Array.from(list).push(1); } // expect: pure
function writesThroughSlice(list) { list.slice()[0].count = 1; } // expect: procedure
function writesThroughConcat(list) { [].concat(list)[0].count = 1; } // expect: procedure
function writesThroughFlat(list) { [list].flat()[0].count = 1; } // expect: procedure
function writesThroughShift(item) { var queue = [{}, item]; queue.reverse(); queue.shift().count = 1; } // expect: procedure
function writesThroughUnshift(item) { var list = [item]; list.unshift({}); list[1].count = 1; } // expect: procedure
sortsSlice(numbers);
reversesConcatenation(numbers);
splicesFiltered(numbers);
fillsNew(3);
pushesOntoFrom(numbers);
sortsInPlace([2, 1]);
writesThroughSlice(records);
writesThroughConcat(records);
writesThroughFlat(records);
writesThroughShift(records[0]);
writesThroughUnshift(records[0]);
