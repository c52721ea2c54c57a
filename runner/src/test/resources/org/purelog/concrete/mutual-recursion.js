function even(n, box) { return n ? odd(n - 1, box) : box.n++; } // expect: procedure
function odd(n, box) { return even(n - 1, box); } // expect: procedure
function start() { return even(6, { n: 0 }); } // expect: pure
function down(n) { return n ? up(n) : 0; } // expect: pure
function up(n) { const box = { n }; down(n - 1); box.n++; } // expect: pure
start();
down(6);
