var seen = 0;
function falls(kind) { switch (kind) { case 1: kind = 0; case 2: seen++; } } // expect: procedure
function breaks(kind) { switch (kind) { case 1: kind = 0; break; case 2: seen++; } } // expect: pure
falls(1);
breaks(1);
