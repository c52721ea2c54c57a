export let count = 0;
export const step = 1;
export function increment() {
  count += step;
}
export default function (x) {
  return x + step;
}
