// with --store flow --no-gc: 1 2
// with --gc: 1
function visit() {
  const item = { state: 1 };
  console.log(item.state); // observed
  item.state = 2;
}
while (Math.random() < 0.5) visit();
