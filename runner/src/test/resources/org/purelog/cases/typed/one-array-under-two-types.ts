// What a cast stores in an array is found again under any type that the array has.
let trims = 0;

export function spoil(names: string[]) { names[0] = { trim() { trims++; } } as any; } // expect: procedure
export function first(names: ArrayLike<string>) { return names[0].trim(); } // expect: procedure
export function size(names: ArrayLike<string>) { return names.length; } // expect: observer
