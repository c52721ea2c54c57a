export function variable(visit) { // expect: procedure
  let n = 1;
  const readsVariable = () => n; // expect: observer
  visit(readsVariable);
  n = 2;
  visit(readsVariable);
}
function relay(visit, reader) { visit(reader); } // expect: procedure
export function property(visit) { // expect: procedure
  const box = { n: 1 };
  const readsProperty = () => box.n; // expect: observer
  relay(visit, readsProperty);
  box.n = 2;
  return readsProperty;
}
export function settled(visit) { // expect: procedure
  let n = 1;
  n = 2;
  const readsSettled = () => n; // expect: pure
  visit(readsSettled);
}
