let calls = 0;
const impostor: any = { trim() { calls++; } };
let kept: { title: string };

export function passImpostor() { return shorten(impostor); } // expect: procedure
export function shorten(text: string) { return text.trim(); } // expect: procedure
export function spoil(book: { title: string }) { kept = book; book.title = impostor; } // expect: procedure
export function spoilt() { return kept.title.trim(); } // expect: procedure
export function unspoilt(book: { author: string }) { return book.author.trim(); } // expect: observer
export const recast = ((text: string) => text.trim()) as any; // expect: procedure
export function handedOn(text: string) { return text.trim(); } // expect: procedure
export function subscribe() { unknownBus.on(handedOn); } // expect: procedure

export class Note {
  private text = "";
  private tags: string[];
  private safe = "";
  constructor(tag: any) { this.tags = [tag]; } // expect: pure
  set(value: any) { this.text = value; } // expect: procedure
  read() { return this.text.trim(); } // expect: procedure
  readTag() { return this.tags[0].trim(); } // expect: procedure
  readSafe() { return this.safe.trim(); } // expect: observer
}
export class Counting extends Map<string, number> {
  has(key: string) { calls++; return super.has(key); } // expect: procedure
}
export function holds(table: Map<string, number>) { return table.has("a"); } // expect: procedure
