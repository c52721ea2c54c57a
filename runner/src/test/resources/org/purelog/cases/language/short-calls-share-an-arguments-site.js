const gather = (...items) => items; // expect: pure
const missing = () => 0; // expect: pure
const all = [];
for (let round = 0; round < 2; round++) all.push(gather(1), gather(2), gather(3), gather(4), gather(5));
all.forEach(String);
for (let round = 0; round < 2; round++) {
  gather(7, 8);
  if (gather(9)[1] === undefined) missing();
}
