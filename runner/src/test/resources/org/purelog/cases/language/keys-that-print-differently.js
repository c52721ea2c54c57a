function one() {} // expect: unreached
function two() {} // expect: unreached
const table = { "100000000000000000000000": () => 0 }; // expect: pure
table[one] = () => 1; // expect: pure
table[two] = null;
table[one]();
table[10n ** BigInt(23 + Math.floor(Math.random()))]();
