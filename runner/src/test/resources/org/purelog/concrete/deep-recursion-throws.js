function sum(n) { return n ? n + sum(n - 1) : 0; } // expect: pure
function endless() { return endless(); } // expect: pure
function recovered() {} // expect: pure
sum(10000);
try {
  endless();
} catch (error) {
  if (error instanceof RangeError) recovered();
}
