// A write is hidden only if no path leads from the new object to an old one.
const shared = { count: 0 };
function link(box, value) { box.value = value; } // expect: procedure
function bump(box) { box.value.count++; } // expect: procedure
function bumpsShared() { const box = {}; link(box, shared); bump(box); } // expect: procedure
function bumpsOwn() { const box = {}; link(box, { count: 0 }); bump(box); } // expect: pure
function byAlias(owner) { // expect: procedure
  const inner = {};
  owner.inner = inner;
  owner.inner.value = shared;
  inner.value.count++;
}
function throughAlias() { byAlias({}); } // expect: procedure
function byKey() { // expect: pure
  const pair = { own: [], old: shared };
  pair.own.push(1);
}
function inherited() { Object.create({ value: shared }).value.count++; } // expect: procedure

bumpsShared(), bumpsOwn(), throughAlias(), byKey(), inherited();
