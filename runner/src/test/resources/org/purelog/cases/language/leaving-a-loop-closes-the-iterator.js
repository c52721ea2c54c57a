let closed = 0;
function* guarded() { try { yield 1; } finally { closed++; } } // expect: procedure
function* plain() { try { yield 1; } finally { [].pop(); } } // expect: pure
function leavesGuarded() { for (const item of guarded()) break; } // expect: procedure
function leavesPlain() { for (const item of plain()) break; } // expect: pure
leavesGuarded();
leavesPlain();
