export function counter() { // expect: pure
  let count = 0;
  return () => ++count; // expect: procedure
}
export function constant() { // expect: pure
  const value = 1;
  return () => value; // expect: pure
}
export function inMap() { // expect: pure
  return new Map([[1, () => console.log(1)]]); // expect: procedure
}
export async function inPromise() { // expect: pure
  return () => 1; // expect: pure
}
export function inException() { // expect: pure
  throw { describe() { return 1; } }; // expect: pure
}
export function* inGenerator() { // expect: pure
  yield () => 1; // expect: pure
}
