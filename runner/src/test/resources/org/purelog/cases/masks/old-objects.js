// Each write gets at an old object in another way, and no mask may hide it.
const shared = { inner: {} };
function direct(target) { target.x = 1; }
function passed(target) { direct(target); }
function loaded(target) { target.inner.x = 1; }
function same(value) { return value; }
function returned(target) { same(target).x = 1; }
function either(one, other) { (Date.now() > 0 ? one : other).x = 1; }
for (let round = 0; round < 2; round++) {
  passed(shared);
  loaded(shared);
  returned(shared);
  either(shared, shared.inner);
}
