const lent = { limit: 1 };
const kept = { limit: 1 };
export const lends = () => lent; // expect: pure
export const readsLent = () => lent.limit; // expect: observer
export const readsKept = () => kept.limit; // expect: pure
