// with --heap recency --gc: 1 2 3
const box = { value: 1 };
const host = require("not-installed");
host.register(() => { box.value = 3; });
box.value = 2;
host.poll();
console.log(box.value); // observed
