// An array that the library has made may come back, and converting it reads its elements.
let reads = 0;

export function watched() {
  return Object.defineProperty([0], 0, { get() { return reads++; } });
}

export const show = (list) => `${list}`; // expect: procedure
