export const applies = (action) => action(); // expect: procedure
export const stores = (action) => ({ action }); // expect: pure
export function offers(action) { // expect: procedure
  action(() => 1); // expect: pure
}
