// with --store flow: 1 2
// with --heap singleton: 2
const box = { value: 1 };
function fail() {
  box.value = 2;
  if (Math.random() < 0.5) throw box;
}
try {
  fail();
  box.value = 3;
} catch {
  console.log(box.value); // observed
}
