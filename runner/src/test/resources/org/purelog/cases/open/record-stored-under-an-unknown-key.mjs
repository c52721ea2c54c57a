// A record that an instance gets under an unknown key may be in any of its fields.
let lookups = 0;
const counting = { includes() { lookups++; } };

export class Index {
  watch(field) { this[field] = counting; } // expect: procedure
  knows(word) { return this.words.includes(word); } // expect: procedure if callbacks are pure
}
