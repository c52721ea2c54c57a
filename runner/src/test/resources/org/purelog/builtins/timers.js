let ticks = 0;
function later(step) { return step + 1; } // expect: pure
function tick() { ticks++; clearInterval(timer); } // expect: procedure
function soon() { ticks++; } // expect: procedure
function schedules() { setTimeout(later, 1, 2); } // expect: procedure
function queues() { queueMicrotask(soon); } // expect: procedure
const timer = setInterval(tick, 1);
schedules();
queues();
