function usesUnlisted() { return analytics.title; } // expect: procedure
function findsGlobal() { return Function("return this")().Math.PI; } // expect: pure
usesUnlisted();
findsGlobal();
