function wait() { const end = Date.now() + 5; while (Date.now() < end); } // expect: observer
function roll() { return Math.random(); } // expect: observer
function differs() {} // expect: pure
wait();
if (roll() !== roll()) differs();
