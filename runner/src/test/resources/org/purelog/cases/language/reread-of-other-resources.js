var cut = [1, 2];
var frozen = {};
var relinked = {};
var untouched = [1, 2];
function readsElement() { return cut[1]; } // expect: observer
function readsIntegrity() { return Object.isExtensible(frozen); } // expect: observer
function readsLink() { return relinked instanceof Array; } // expect: observer
function readsBuiltin() { return Math.abs(-1); } // expect: observer
function readsUntouched() { return untouched[1]; } // expect: pure
for (var round = 0; round < 2; round++) {
  readsElement();
  readsIntegrity();
  readsLink();
  readsBuiltin();
  readsUntouched();
  cut.length = 0;
  Object.freeze(frozen);
  Object.setPrototypeOf(relinked, Array.prototype);
  Math.abs = Math.floor;
}
