const state = { n: 0 };
async function rereads() { state.n; await 0; return state.n; } // expect: observer
async function writesLater(target) { await 0; target.n = 1; } // expect: procedure
async function writesOwn() { const own = {}; await 0; own.n = 1; } // expect: pure
rereads();
state.n = 2;
writesLater({});
writesOwn();
