// The call is split by the sorts of its argument, and each part needs the caller's store.
// with --heap recency --gc: 1 2 3
const box = { value: 0 };
function sort(item) {
  if (Array.isArray(item)) box.value = 1;
  else if (typeof item === "function") box.value = 2;
  else box.value = 3;
}
sort(Math.random() < 0.3 ? [] : Math.random() < 0.5 ? sort : "text");
console.log(box.value); // observed
