function* numbers() { yield 1; yield 2; } // expect: pure
const running = numbers();
const advancesOld = () => running.next(); // expect: procedure
const advancesNew = () => numbers().next(); // expect: pure
advancesOld();
advancesNew();
