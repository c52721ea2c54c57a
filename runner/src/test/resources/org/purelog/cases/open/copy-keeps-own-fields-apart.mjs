// A client may add keys to what it was handed, yet a copy of that keeps the known keys apart.
let rings = 0;
class Handlers {
  quiet = () => {}; // expect: pure
  loud = () => { rings++; }; // expect: procedure
}
function copy(source) { // expect: observer
  const target = {};
  for (const key in source) target[key] = source[key];
  return target;
}
const handlers = new Handlers();
export function all() { return handlers; } // expect: pure
export function callsQuiet() { copy(handlers).quiet(); } // expect: observer if callbacks are pure
export function callsLoud() { copy(handlers).loud(); } // expect: procedure if callbacks are pure
