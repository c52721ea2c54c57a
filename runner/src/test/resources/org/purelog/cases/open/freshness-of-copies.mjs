export function overridden(row) { const copy = { ...row, tags: [] }; copy.tags.push(1); return copy; } // expect: observer
export function defaulted(row) { const copy = { tags: [], ...row }; copy.tags.push(1); return copy; } // expect: procedure if callbacks are pure
export function another(row) { const copy = { ...row, tags: [] }; copy.notes.n = 1; } // expect: procedure if callbacks are pure
export function refilled(row, key) { // expect: procedure if callbacks are pure
  const copy = { ...row, tags: {} };
  copy[key] = row;
  copy.tags.n = 1;
}
export async function returnedLater() { const own = { list: [] }; await 0; own.list.push(1); return own; } // expect: pure
export async function awaited(promise) { (await promise).n = 1; } // expect: procedure if callbacks are pure
export function cloned(state) { const next = structuredClone(state); next.rows[0].open = true; return next; } // expect: observer if callbacks are pure
export function relinked(state) { const next = structuredClone(state); next.first = state; next.first.n = 1; } // expect: procedure if callbacks are pure
