function withoutSorted() {} // expect: pure
function withoutResize() {} // expect: pure
function withoutProcess() {} // expect: pure
function withoutMap() {} // expect: unreached

if (!Array.prototype.toSorted) withoutSorted();
if (!("resizable" in ArrayBuffer.prototype)) withoutResize();
if (typeof process === "undefined") withoutProcess();
if (!Array.prototype.map) withoutMap();
