// Converting an array calls its `join`.
let uses = 0;

export function watch(list) { list.join = () => String(uses++); } // expect: procedure
export function text(list) { return `${list}`; } // expect: procedure
export function same(list, other) { return list === other; } // expect: pure
