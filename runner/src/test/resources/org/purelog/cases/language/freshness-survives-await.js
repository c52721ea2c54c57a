const old = { n: 0 };
async function makes() { return { list: [] }; } // expect: pure
async function finds() { return old; } // expect: pure
async function passes(value) { return value; } // expect: pure
async function fillsNew() { (await makes()).list.push(1); } // expect: pure
async function changesFound() { (await finds()).n = 1; } // expect: procedure
async function changesOwn() { (await passes({})).n = 1; } // expect: pure
async function changesPassed(value) { (await passes(value)).n = 1; } // expect: procedure
async function groups() { const all = {}; all.even = []; await 0; all.even.push(2); } // expect: pure
async function swappedByJob() { // expect: procedure
  const box = { item: {} };
  Promise.resolve().then(() => { box.item = old; });
  await 0;
  box.item.n = 1;
}
async function lends(holder) { holder.box = { item: {} }; const box = holder.box; await 0; box.item.n = 1; } // expect: procedure
async function swapsLent(value) { // expect: procedure
  const holder = {};
  const done = lends(holder);
  holder.box.item = value;
  await done;
  holder.box.item.n = 2;
}
for (let round = 0; round < 2; round++) {
  fillsNew();
  changesFound();
  changesOwn();
  changesPassed({});
  groups();
  swappedByJob();
  swapsLent({});
}
