// Each function writes an old object that has come through a promise or a generator of its own making.
async function* serves(value) { yield value; yield value; }
async function takesFrom(served) { (await served.next()).value.n = 1; } // expect: procedure
async function iterates(value) { for await (const row of serves(value)) row.n = 1; } // expect: procedure
async function chains(value) { (await Promise.resolve(1).then(() => value)).n = 1; } // expect: procedure
async function resolves(value) { (await new Promise((resolve) => resolve(value))).n = 1; } // expect: procedure
async function follows(value) { (await { then(resolve) { resolve(value); } }).n = 1; } // expect: procedure
async function gathers(value) { (await Promise.all([value]))[0].n = 1; } // expect: procedure
async function catches(value) { try { await Promise.reject(value); } catch (thrown) { thrown.n = 1; } } // expect: procedure
async function fills(box, value) { await 0; box.item = value; }
async function waitsForFill(value) { const box = { item: {} }; await fills(box, value); box.item.n = 1; } // expect: procedure
function* echoes() { yield yield; }
function sends(value) { const run = echoes(); run.next(); run.next(value).value.n = 1; } // expect: procedure
for (let round = 0; round < 2; round++) {
  takesFrom(serves({}));
  iterates({});
  chains({});
  resolves({});
  follows({});
  gathers({});
  catches({});
  waitsForFill({});
  sends({});
}
