let count = 0;
function check(n) { if (n < 0.5) throw new RangeError("n"); }
function bump() { count++; }
function one() { return 1; }
function throwThenRead(n) { check(n); one(); } // expect: throwThenRead | check | one | cancel the second if the code before it throws
function throwThenWrite(n) { check(n); bump(); } // expect: throwThenWrite | check | bump | only if the code before the second does not throw
function writeThenThrow(n) { bump(); check(n); } // expect: writeThenThrow | bump | check | none
function throwBetween(o) { one(); o.x; bump(); } // expect: throwBetween | one | bump | only if the code before the second does not throw
async function suspended() { one(); await 0; one(); }
function jobs(promise) { promise.then(bump); promise.then(one); }
function* counter() { const state = { n: 0 }; for (;;) { yield state; state.n++; } }
function look(state) { return state.n; }
function resumed(steps, state) { steps.next(); look(state); }
function settled(resolve, reject) { resolve(1); reject(2); }
const steps = counter();
const n = Math.random();
throwThenRead(n); throwThenWrite(n); writeThenThrow(n); throwBetween(n < 0.7 ? null : {});
suspended(); jobs(Promise.resolve()); resumed(steps, steps.next().value); new Promise(settled);
