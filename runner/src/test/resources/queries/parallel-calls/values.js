function make(n) { return n + 1; }
function use(n) { return n; }
function independent() { return make(1) + use(2); } // expect: independent | make | use | none
function nested() { return use(make(1)); }
function throughArithmetic() { const n = make(1); return use(n * 2); }
function besideArithmetic() { const n = make(1) * 2; return n + use(2); } // expect: besideArithmetic | make | use | none
function throughLiteral() { return use({ n: make(1) }); }
function throughProperty(box) { box.n = make(1); return use(box.n); }
function throughCapture() { const get = () => n; const n = make(1); return get(); }
function list() { return [1]; }
function throughSpread() { return use(...list()); }
function throughSpreadArray() { return use([0, ...list()]); }
function guarded() { return make(1) ? use(2) : 0; }
independent(); nested(); throughArithmetic(); besideArithmetic(); throughLiteral(); throughProperty({});
throughCapture(); throughSpread(); throughSpreadArray(); guarded();
