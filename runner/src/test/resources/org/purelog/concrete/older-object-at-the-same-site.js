function setAll(targets) { for (const target of targets) target.x = 1; } // expect: procedure
function middle(old) { setAll([{}, old]); } // expect: procedure
function outer(old) { middle(old || {}); } // expect: procedure
function owner() { outer({}); } // expect: pure
outer();
owner();
