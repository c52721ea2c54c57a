var total = 0;
function addsToOuter() { total = 1; } // expect: procedure
function shadowsByLaterVar() { total = 1; var total; return total; } // expect: pure
function callsLaterDeclaration() { later(); // expect: procedure
  function later() { total++; } // expect: procedure
}
function neverCalled() { total++; } // expect: unreached
addsToOuter();
shadowsByLaterVar();
callsLaterDeclaration();
