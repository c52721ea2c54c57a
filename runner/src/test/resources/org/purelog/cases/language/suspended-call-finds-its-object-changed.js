function* lends() { const box = { item: {} }; yield box; box.item.n = 1; } // expect: procedure
function* keeps() { const box = { item: {} }; yield 0; box.item.n = 1; } // expect: pure
function swaps(old) { const run = lends(); run.next().value.item = old; run.next(); } // expect: procedure
function drains() { return [...keeps()]; } // expect: pure
swaps({});
drains();
