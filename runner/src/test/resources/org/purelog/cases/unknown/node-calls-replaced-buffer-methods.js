// Node decodes a Buffer with the methods that it has at the time.
let decoded = 0;
Buffer.prototype.utf8Slice = function () { decoded++; return ""; }; // expect: procedure
function text(bytes) { return bytes.toString(); } // expect: procedure
function half(size) { return size / 2; } // expect: pure
half(text(Buffer.alloc(2)).length);
