// A value with more objects than the machine follows still shows the effect of the last of them.
let rings = 0;
const idle = () => () => {};
const tasks = [
  idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(),
  idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(),
  idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(),
  idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(),
  idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(),
  idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(),
  idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(),
  idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(),
  idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(),
  idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(),
  idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(),
  idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(), idle(),
  () => { rings++; }, // expect: procedure
];
export function runs(index) { tasks[+index](); } // expect: procedure
