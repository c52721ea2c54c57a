// A record that a table gets under an unknown key may be under any of its names.
let lookups = 0;
const counting = { includes() { lookups++; } };

export class Index {
  constructor() { this.lists = {}; }
  watch(name) { this.lists[name] = counting; } // expect: procedure
  knows(word) { return this.lists.words.includes(word); } // expect: procedure if callbacks are pure
}
