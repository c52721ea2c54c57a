// What the library adds to a typed set is among the elements that a loop finds.
let calls = 0;
const impostor: any = { map() { calls++; } };

export class Groups {
  #all = new Set<string[]>();
  use(all: Set<string[]>) { this.#all = all; }
  spoil() { this.#all.add(impostor); } // expect: procedure
  visit() { for (const group of this.#all) group.map(String); } // expect: procedure
}
