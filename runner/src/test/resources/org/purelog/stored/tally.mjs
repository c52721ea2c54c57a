let count = 0;
export function bump() { count++; }
export function peek() { return count; }
export function pair(left) { const made = {}; made.left = left; return made; }
export function apply(f) { return f(); }
/** @nosideeffects */
export function clear(box) { box.size = 0; }
