export function clears(list) { list.length = 0; } // expect: procedure
export function clearsCopy(list) { const copy = [...list]; copy.length = 0; return copy; } // expect: observer
export function writesElement(list) { [...list][0].seen = true; } // expect: procedure
export function wraps(value) { return { value }; } // expect: pure
function hidden(list) { list.length = 0; } // expect: unreached
