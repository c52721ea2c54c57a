// The inner object is loaded from a fresh one, and earlier results share its address.
const results = [];
function subject() { const box = { item: {} }; box.item.n = 1; return box; }
for (let round = 0; round < 2; round++) results.push(subject());
