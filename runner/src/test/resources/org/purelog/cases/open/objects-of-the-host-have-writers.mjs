// A client's value may be a Buffer, or another object of the host.
export function tag(headers) { headers.append("x", "1"); } // expect: procedure if callbacks are pure
export function blit(from, to) { from.copy(to); } // expect: procedure if callbacks are pure
export function blitToOwn(from) { const to = new Uint8Array(4); from.copy(to); return to; } // expect: observer if callbacks are pure
export function wipe(secret) { secret.slice(4).fill(0); } // expect: procedure if callbacks are pure
const stamp = (bytes) => bytes.writeUInt16BE(1);
export function stampTail(packet) { stamp(packet.slice(-2)); } // expect: procedure if callbacks are pure
// The clone of a view on shared memory is another view on it.
export function poke(view) { structuredClone(view)[0] = 1; } // expect: procedure if callbacks are pure
export function pokeMemory(memory) { new Uint8Array(structuredClone(memory))[0] = 1; } // expect: procedure if callbacks are pure
export function label(state) { structuredClone(state).label = 1; } // expect: observer if callbacks are pure
