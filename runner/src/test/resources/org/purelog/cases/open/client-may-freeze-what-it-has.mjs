let failures = 0;
export const defaults = { limit: 1 };
const hidden = { limit: 1 };
export function shadowsLent() { try { Object.create(defaults).limit = 2; } catch { failures++; } } // expect: procedure
export function shadowsHidden() { try { ({ __proto__: hidden }).limit = 2; } catch { failures++; } } // expect: pure
