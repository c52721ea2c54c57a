const buffer = new ArrayBuffer(8);
const bytes = new Uint8Array(buffer);
const table = new Float64Array([1, 2]);
function firstByte() { return bytes[0]; } // expect: observer
function looksUp(index) { return table[index]; } // expect: pure
function writesThroughNewView(shared) { new DataView(shared).setUint8(0, 1); } // expect: procedure
function writesThroughSubarray(array) { array.subarray(1)[0] = 1; } // expect: procedure
function writesSlice(array) { array.slice()[0] = 1; } // expect: pure
function fillsOwn(length) { const own = new Int32Array(length); own[0] = 1; return own.fill(2); } // expect: pure
firstByte();
writesThroughNewView(buffer);
firstByte();
writesThroughSubarray(bytes);
looksUp(0);
looksUp(1);
writesSlice(table);
fillsOwn(2);
