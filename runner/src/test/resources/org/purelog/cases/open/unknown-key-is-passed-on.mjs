// A key that comes from another object may name a built-in method.
const applied = (method, self) => method.call(self);
export function runNamed(names, list) { for (const key in names) applied(list[key], list); } // expect: procedure if callbacks are pure
