const plugin = require("not-installed");
const given = { limit: 1, run() {} }; // expect: pure
const kept = { limit: 1, run() {} }; // expect: unreached
const registers = () => plugin.register(given); // expect: procedure
const readsKept = () => kept.limit; // expect: pure
registers();
readsKept();
