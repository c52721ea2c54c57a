let total = 0;
const old = { count: 0 };
function settle(resolve) { resolve(old); } // expect: procedure
function bump(value) { value.count++; } // expect: procedure
function double(value) { return value * 2; } // expect: pure
function recover() { total++; } // expect: procedure
function fail() { throw new Error("no"); } // expect: pure
function first(values) { values[0].count++; } // expect: procedure
function finish() { total++; } // expect: procedure
function makes() { return new Promise(settle); } // expect: pure
function chains(promise) { return promise.then(double); } // expect: pure
makes().then(bump);
chains(Promise.resolve(1)).then(fail).catch(recover).finally(finish);
Promise.all([Promise.resolve(old)]).then(first);
