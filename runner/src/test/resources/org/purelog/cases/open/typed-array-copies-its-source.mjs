// The argument may be a buffer to view or a list to copy, and neither changes it.
export function bytes(source) { return new Uint8Array(source); } // expect: observer
export function cleared(source) { const made = new Uint8Array(source); made[0] = 0; return made; } // expect: procedure
