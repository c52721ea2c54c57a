var made = 0;
function Counted() { made++; } // expect: procedure
function copies(list) { return list.slice(); } // expect: procedure
Object.defineProperty(Array, Symbol.species, { value: Counted });
copies([1]);
