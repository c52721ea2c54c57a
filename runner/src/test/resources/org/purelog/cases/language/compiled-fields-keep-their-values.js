// Compilers define each field through helpers that convert its name and build a descriptor.
let count = 0;
const twice = (n) => n * 2;
const tick = () => ++count;
function plain(value, hint) { return typeof value === "object" ? value[Symbol.toPrimitive](hint) : value; }
function toName(value) { const name = plain(value, "string"); return typeof name === "symbol" ? name : name + ""; }
function put(to, name, value) {
  name = toName(name);
  if (name in to) Object.defineProperty(to, name, { value, writable: true, enumerable: true, configurable: true });
  else to[name] = value;
}
function fill(to) {
  put(to, "au", tick); put(to, "av", tick); put(to, "aw", tick); put(to, "ax", tick); put(to, "ay", tick); put(to, "az", tick);
  put(to, "bu", tick); put(to, "bv", tick); put(to, "bw", tick); put(to, "bx", tick); put(to, "by", tick); put(to, "bz", tick);
  put(to, "cu", tick); put(to, "cv", tick); put(to, "cw", tick); put(to, "cx", tick); put(to, "cy", tick); put(to, "cz", tick);
  put(to, "du", tick); put(to, "dv", tick); put(to, "dw", tick); put(to, "dx", tick); put(to, "dy", tick); put(to, "dz", tick);
  put(to, "eu", tick); put(to, "ev", tick); put(to, "ew", tick); put(to, "ex", tick); put(to, "ey", tick); put(to, "ez", tick);
  put(to, "fu", tick); put(to, "fv", tick); put(to, "fw", tick); put(to, "fx", tick); put(to, "fy", tick); put(to, "fz", tick);
  put(to, "gu", tick); put(to, "gv", tick); put(to, "gw", tick); put(to, "gx", tick); put(to, "gy", tick); put(to, "gz", tick);
  put(to, "quiet", twice);
  return to;
}
let filled;
for (let round = 0; round < 2; round++) filled = fill({});
function viaField() { return filled.quiet(1); } // expect: pure
function viaFieldTwin() { return filled.gz(); } // expect: procedure

// A spread may copy descriptors.
const copy = Object.defineProperties({}, Object.getOwnPropertyDescriptors(filled));
function viaCopy() { return copy.quiet(1); } // expect: pure
function viaCopyTwin() { return copy.gz(); } // expect: procedure

viaField(); viaFieldTwin(); viaCopy(); viaCopyTwin();
