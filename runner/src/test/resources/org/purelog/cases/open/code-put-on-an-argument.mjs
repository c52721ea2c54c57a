// The library's own conversions and getters count, also where it has put them on a client's object.
let uses = 0;

export function watchText(item) { item.toString = () => String(uses++); } // expect: procedure
export function watchFirst(list) { Object.defineProperty(list, 0, { get: () => uses++ }); } // expect: procedure

export function text(item) { return `${item}`; } // expect: procedure
export function first(list) { return list[0]; } // expect: procedure
export function size(list) { return list.length; } // expect: observer
