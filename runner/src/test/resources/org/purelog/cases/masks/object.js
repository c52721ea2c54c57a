// The operand only ever holds an object that this call has made.
function subject() { const point = {}; point.x = 1; return point; }
for (let round = 0; round < 2; round++) subject();
