// `slice` constructs what the array's `constructor` names.
let copies = 0;

export function instrument(names: string[]) { // expect: procedure
  (names as any).constructor = { [Symbol.species]: function () { copies++; } };
}
export function copy(names: string[]) { return names.slice(); } // expect: procedure
export function knows(names: string[]) { return names.includes("ada"); } // expect: observer
