import { isEven } from "./even.mjs";
export const visits = [];
export const zeroIsEven = isEven(0);
export function isOdd(n) {
  return n !== 0 && isEven(n - 1);
}
