export function area(width: number, height = 1) { return width * height; } // expect: pure
export function initial(name?: string) { return name?.trim().charAt(0); } // expect: pure
export function initialOfAny(name: any) { return name.trim(); } // expect: procedure
export function first(names: readonly string[]) { return names.slice(1)[0].trim(); } // expect: observer
export function firstOfUnknown(names: unknown[]) { return (names[0] as string).trim(); } // expect: procedure
export function pair([name, count]: [string, number]) { return name.repeat(count); } // expect: observer
export function lookUp(table: Map<string, string>) { return table.get("a")!.trim(); } // expect: observer
export function entry(table: Record<string, string>, key: string) { return table[key].trim(); } // expect: observer
export function longest(...words: string[]) { return words[3].trim(); } // expect: pure
export function order(names: string[]) { return names.sort(); } // expect: procedure
export function year(date: Date) { return date.getUTCFullYear(); } // expect: observer
export function clearCopy(samples: Int16Array) { samples.slice().fill(0); } // expect: observer
export function clearView(bytes: Uint8Array) { bytes.slice().fill(0); } // expect: procedure
export function copy(names: string[]) { return names.slice().sort()[0].trim(); } // expect: observer
export function gather(items: Iterable<number>) { return [...items]; } // expect: procedure
const iteratorOf = (items: any) => items[Symbol.iterator];
export function canIterate(items: Iterable<number>) { return !!iteratorOf(items); } // expect: observer
export function start(items: Iterable<number>) { iteratorOf(items).call(items).next(); } // expect: procedure if callbacks are pure
export function gatherSet(items: Set<string>) { for (const item of items) item.trim(); } // expect: observer
export function letter(value: string | number[]) { if (typeof value[0] === "string") console.log(); } // expect: procedure
export function absent(value: string[]) { if (!value) console.log(); } // expect: procedure
