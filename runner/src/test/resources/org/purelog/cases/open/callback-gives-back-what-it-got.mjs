// Even a pure callback may return its arguments, their parts, or something that holds them.
let shown = 0;
class Note {
  toString() { shown++; return "note"; }
  describe(wrap) { return `${wrap(this)}`; } // expect: procedure if callbacks are pure
}
export function wrapped(wrap) { return `${wrap(new Note()).items[0]}`; } // expect: procedure if callbacks are pure
export function unwrapped(pick) { return `${pick([{ note: new Note() }])}`; } // expect: procedure if callbacks are pure
export function plain(wrap) { return `${wrap({ size: 1 }).items[0]}`; } // expect: observer if callbacks are pure
export function chosen(pick) { pick(() => shown++)(); } // expect: procedure if callbacks are pure

// A function in plain data may return an old object, whatever the library's method of that name does.
export class Draft { build() { return {}; } }
export function finish(options) { options.build().done = true; } // expect: procedure if callbacks are pure
