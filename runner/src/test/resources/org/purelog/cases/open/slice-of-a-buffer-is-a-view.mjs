// Whatever writes an element of a Buffer's slice writes the Buffer. Methods that only arrays have do not.
export function ordered(items) { return items.slice().sort(); } // expect: procedure if callbacks are pure
export function mirrored(items) { return items.slice(1).reverse(); } // expect: procedure if callbacks are pure
export function patched(items) { const part = items.slice(); part[0] = 1; return part; } // expect: procedure if callbacks are pure
export function shifted(items) { Array.prototype.shift.call(items.slice()); } // expect: procedure if callbacks are pure
export function beneath(items) { new Uint8Array(items.slice().buffer)[0] = 1; } // expect: procedure if callbacks are pure
export function longer(items) { const all = items.slice(); all.push(1); all.splice(0, 1); return all; } // expect: observer if callbacks are pure
export function labelled(items) { const all = items.slice(); all.label = 1; return all; } // expect: observer if callbacks are pure
export function copied(items) { return Array.prototype.slice.call(items).sort(); } // expect: observer if callbacks are pure
export function spread(items) { return [...items].slice(1).sort(); } // expect: observer if callbacks are pure
export function filtered(items) { return items.filter(Boolean).slice(1).reverse(); } // expect: observer if callbacks are pure
/** @param {number[]} items */
export function typed(items) { return items.slice().sort(); } // expect: observer
