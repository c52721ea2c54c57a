let mode = "fast";
let fixed = "fast";
export const readsMode = () => mode; // expect: observer
export const readsFixed = () => fixed; // expect: pure
export const slowsDown = () => { mode = "slow"; }; // expect: procedure
