// with --heap singleton --no-gc: 1 2
// with --heap singleton --gc: 2
// with --heap recency --no-gc: 2
while (Math.random() < 0.5) {
  const counter = { step: 1 };
  counter.step = 2;
  console.log(counter.step); // observed
}
