const readers = [];
for (var shared = 0; shared < 2; shared++) {
  readers.push(() => shared); // expect: observer
  readers[0]();
}
function sums() { // expect: pure
  let total = 0;
  for (let each = 0; each < 2; each++) [1].forEach(() => { total += each; }); // expect: procedure
  return total;
}
sums();
