// with --heap recency --gc: procedure
const state = { armed: true };
state.armed = false;
export function arm() { state.armed = true; }
export function fire() { if (state.armed) console.log(1); } // observed
