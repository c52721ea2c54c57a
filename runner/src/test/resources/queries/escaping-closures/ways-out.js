const registry = {};
let last;
function use(f) { return f(); }
function make() {
  function confined() {}
  function passed() {} // expect: passed | make | passed
  function stored() {} // expect: stored | make | stored in an object
  function kept() {} // expect: kept | make | stored in a module's variable
  function thrown() {} // expect: thrown | make | thrown
  function returned() {} // expect: returned | make | returned
  confined();
  use(passed);
  registry.f = stored;
  last = kept;
  if (Math.random() < 0.5) throw thrown;
  return returned;
}
make();
