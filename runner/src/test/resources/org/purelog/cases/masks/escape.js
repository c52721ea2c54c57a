// The closure never leaves the call whose variable it writes.
function subject() { let count = 0; const bump = () => count++; bump(); return count; }
for (let round = 0; round < 2; round++) subject();
