var old = { count: 0 };
function bump(target) { target.count++; } // expect: procedure
function bumpThis() { this.count++; } // expect: procedure
function Point(x) { this.x = x; } // expect: pure
function bindsOld() { bump.bind(null, old)(); } // expect: procedure
function bindsFresh() { bumpThis.bind({ count: 0 })(); } // expect: pure
function constructsBound() { return new (Point.bind(null, 1))(); } // expect: pure
function forwards() { return bump.apply(null, arguments); } // expect: procedure
function forwardsFresh() { return bump.apply(null, [{ count: 0 }, old]); } // expect: pure
bindsOld();
bindsFresh();
constructsBound();
forwards(old);
forwardsFresh();
