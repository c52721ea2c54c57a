// A method that was kept as a value returns the library's own objects.
let shown = 0;
class Note { toString() { shown++; return "note"; } }
export class Pad { make() { return new Note(); } }
export class Book { make() { return new Note(); } }
const maker = (source) => source.make;
export function show(source) { return `${maker(source).call(source)}`; } // expect: procedure if callbacks are pure
export function make(source) { return maker(source).call(source); } // expect: observer if callbacks are pure
