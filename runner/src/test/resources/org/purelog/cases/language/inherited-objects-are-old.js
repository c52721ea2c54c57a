var defaults = { list: [] };
function fillsInherited() { Object.create(defaults).list.push(1); } // expect: procedure
function fillsOwn() { var own = { __proto__: defaults, list: [] }; own.list.push(1); } // expect: pure
function relinks(parent) { var own = {}; Object.setPrototypeOf(own, parent); Object.getPrototypeOf(own).n = 1; } // expect: procedure
fillsInherited();
fillsOwn();
relinks({});
