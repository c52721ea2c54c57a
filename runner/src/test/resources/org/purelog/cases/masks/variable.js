// The variable is in the store because a closure has it, yet it belongs to the running call.
function subject() { let count = 0; count++; return () => count; }
for (let round = 0; round < 2; round++) subject();
