// A type no longer tells the methods of an object whose prototype the library may have replaced.
let searches = 0;
const counting = { includes() { return searches++ > 0; } };

export function instrument(names: string[]) { Object.setPrototypeOf(names, counting); } // expect: procedure
export function knows(names: string[]) { return names.includes("ada"); } // expect: procedure
export function loud(name: string) { return name.toUpperCase(); } // expect: pure
