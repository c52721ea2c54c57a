import { isOdd, visits } from "./odd.mjs";
export function isEven(n) {
  return n === 0 || isOdd(n - 1);
}
export const early = isOdd(0);
export function visit() {
  visits.push(1);
}
