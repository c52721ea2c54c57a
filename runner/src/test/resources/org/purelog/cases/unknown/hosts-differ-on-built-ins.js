function withoutSorted() {} // expect: pure
function withoutResize() {} // expect: pure
function withoutProcess() {} // expect: pure
function withoutMap() {} // expect: unreached

if (!Array.prototype.toSorted) withoutSorted();
if (!("resizable" in ArrayBuffer.prototype)) withoutResize();
if (typeof process === "undefined") withoutProcess();
if (!Array.prototype.map) withoutMap();

let steps = 0;
function lastOf(list) { return list.values().last(); } // expect: procedure
if (typeof Iterator === "function") {
  Iterator.prototype.last = () => steps++; // expect: procedure
  lastOf([]);
}
