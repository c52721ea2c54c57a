const origin = { x: 0 };
const tag = Symbol();
let count = 0;
function add(a, b) { return a + b; } // expect: add
function shared() { return origin; } // expect: shared
function literal() { return { x: 0 }; }
function throughCallee() { return literal(); }
function sometimes(flag) { return flag ? origin : []; }
function temporary(item) { const box = [item]; return box[0]; } // expect: temporary
function partOfTemporary() { const box = [{}]; return box[0]; }
function closure() { return function () {}; }
function fromBuiltin(text) { return text.split(","); }
function oldSymbol() { return tag; } // expect: oldSymbol
function newSymbol() { return Symbol(); }
function throwsNew(n) { if (n < 0) throw new RangeError("n"); return n; } // expect: throwsNew
function returnsCaught(o) { try { return o.x; } catch (error) { return error; } }
function Point() { this.x = 0; }
async function promised() { return 1; }
function* generated() {}
function rest(...all) { return all; }
function observer() { return count; }
function unreached() { return 1; }
add(1, 2); shared(); throughCallee(); sometimes(true); sometimes(false); temporary(origin);
partOfTemporary(); closure(); fromBuiltin("a,b"); oldSymbol(); newSymbol(); throwsNew(Math.random());
returnsCaught(null); new Point(); promised(); generated(); rest(1); observer(); count++; observer();
