// A function that is stored under an unknown key may hide any method of the array.
let searches = 0;

export function instrument(names: string[], method: string) { (names as any)[method] = () => searches++; } // expect: procedure
export function knows(names: string[]) { return names.includes("ada"); } // expect: procedure
export function loud(name: string) { return name.toUpperCase(); } // expect: pure
