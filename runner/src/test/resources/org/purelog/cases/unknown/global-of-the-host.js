function usesDocument() { return document.title; } // expect: procedure
function findsGlobal() { return Function("return this")().Math.PI; } // expect: pure
usesDocument();
findsGlobal();
