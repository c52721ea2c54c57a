// What the library keeps in the fields of `this` is its own, whatever the client passes.
let misses = 0;
class Store {
  get(key) { misses++; return key; }
  has(key) { return key > 0; }
}
function* count() { for (let at = 0; ; at++) yield at; }
const lookUp = (store, key) => store.get(key);

export class Service {
  #tick = () => misses++;
  constructor(format) {
    this.store = new Store();
    this.stores = [new Store()];
    this.reset = () => { misses = 0; };
    this.hooks = [() => { misses--; }];
    this.ids = count();
    this.format = format;
    this.actions = { forget: () => { misses = 0; } };
    this.names = ["a"];
  }
  find(key) { return this.store.get(key); } // expect: procedure if callbacks are pure
  findByHelper(key) { return lookUp(this.store, key); } // expect: procedure if callbacks are pure
  findInFirst(key) { return this.stores[0].get(key); } // expect: procedure if callbacks are pure
  knows(key) { return this.store.has(key); } // expect: observer if callbacks are pure
  restart() { this.reset(); } // expect: procedure if callbacks are pure
  tick() { this.#tick(); } // expect: procedure if callbacks are pure
  notify() { this.hooks.forEach((hook) => hook()); } // expect: procedure if callbacks are pure
  nextId() { const [id] = this.ids; return id; } // expect: procedure if callbacks are pure
  act(name) { const action = this.actions[name]; action(); } // expect: procedure if callbacks are pure
  actOnCopy() { ({ ...this.actions }).forget(); } // expect: procedure if callbacks are pure
  show(key) { return this.format(key); } // expect: observer if callbacks are pure
  allNames() { return [...this.names]; } // expect: observer if callbacks are pure
}
export function findInMap(map, key) { return map.get(key); } // expect: observer if callbacks are pure
