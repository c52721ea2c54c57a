// Accessors, conversions, traps and copied methods count only where their objects get.
let calls = 0;
const loud = { valueOf() { return calls++; }, get size() { return calls++; } };
const quiet = { size: 1 };
const watched = new Proxy({}, { has() { calls++; return true; } });
function twice(value) { return value * 2; } // expect: procedure
function thrice(value) { return value * 3; } // expect: pure
function sizeOfLoud(box) { return box.size; } // expect: procedure
function sizeOfQuiet(box) { return box.size; } // expect: pure
function hasKey(table) { return "key" in table; } // expect: procedure

function mix(target, source) { for (const name in source) target[name] = source[name]; return target; }
const tools = mix({}, { count() { calls++; }, one() { return 1; } });
function counts() { tools.count(); } // expect: procedure
function getsOne() { return tools.one(); } // expect: observer

twice(loud), thrice(2), sizeOfLoud(loud), sizeOfQuiet(quiet), hasKey(watched), counts(), getsOne();
