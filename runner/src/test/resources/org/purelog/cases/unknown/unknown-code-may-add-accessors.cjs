const { watch } = require("not-installed");
const watched = { n: 0 };
const parent = {};
const child = Object.create(parent);
const kept = { n: 0 };
const readsWatched = () => watched.n; // expect: procedure
const readsInherited = () => child.n; // expect: procedure
const readsKept = () => kept.n; // expect: pure
watch(watched, parent);
readsWatched();
readsInherited();
readsKept();
