// Each reaction gets only its own promise's value, however many jobs there are.
let changes = 0;
function change() { changes++; } // expect: procedure
function idle() {} // expect: pure
function runsIdle(action) { action(); } // expect: pure
function runsChange(action) { action(); } // expect: procedure
function pass(value) { return value; } // expect: pure
async function awaitsIdle() { (await Promise.resolve(idle))(); } // expect: pure
Promise.resolve(change).then(pass).then(pass).then(pass).then(pass).then(pass).then(runsChange);
Promise.resolve(idle).then(pass).then(pass).then(pass).then(pass).then(pass).then(runsIdle);
awaitsIdle();
