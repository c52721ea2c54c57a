function* own() { const box = {}; yield; box.x = 1; } // expect: pure
function* sent() { const box = yield; box.x = 1; } // expect: pure
function* given(box) { yield; box.x = 1; } // expect: procedure
async function waits() { const box = {}; await null; box.x = 1; } // expect: pure
for (const generator of [own(), sent(), given({})]) {
  generator.next();
  generator.next({});
}
waits();
