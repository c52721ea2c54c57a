const old = { n: 0 };
function* makes() { yield { n: 1 }; return { n: 2 }; } // expect: pure
function* finds() { yield old; } // expect: pure
function* passes(value) { yield value; } // expect: pure
function* delegates(inner) { yield* inner; } // expect: procedure
function changesNew() { for (const row of makes()) row.n++; } // expect: pure
function changesCollected() { [...makes()][0].n = 3; } // expect: pure
function changesFound() { for (const row of finds()) row.n = 1; } // expect: procedure
function changesOwn() { for (const row of passes({})) row.n = 1; } // expect: pure
function changesPassed(value) { for (const row of delegates([value][Symbol.iterator]())) row.n = 1; } // expect: procedure
for (let round = 0; round < 2; round++) {
  changesNew();
  changesCollected();
  changesFound();
  changesOwn();
  changesPassed({});
}
