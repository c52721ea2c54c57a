// A helper that calls its argument does not spoil the callers that pass it a harmless function.
let seen = 0;
function each(list, visit) { // expect: procedure
  for (let at = 0; at < list.length; at++) visit(list[at]);
}
function relay(list, visit) { each(list, visit); } // expect: procedure
function collect(list) { // expect: pure
  const found = [];
  relay(list, (item) => found.push(item));
  return found;
}
function total(list) { // expect: pure
  let sum = 0;
  each(list, (item) => { sum += item.size; });
  return sum;
}
function tally(list) { each(list, () => { seen++; }); } // expect: procedure
function stamp(list) { relay(list, (item) => { item.stamped = true; }); } // expect: procedure
function stampOwn() { stamp([{}]); } // expect: pure

const items = [{ size: 1 }];
collect(items), total(items), tally(items), stamp(items), stampOwn();
