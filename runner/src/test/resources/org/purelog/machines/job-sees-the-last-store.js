// with --heap singleton: 2
const box = { value: 1 };
setTimeout(() => {
  console.log(box.value); // observed
});
box.value = 2;
