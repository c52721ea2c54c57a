import EventEmitter, { once } from "node:events";
import { inherits } from "node:util";
import { AsyncLocalStorage } from "node:async_hooks";
let ticks = 0;

function square(n) { return n * n; } // expect: pure
function first() { ticks++; } // expect: procedure
function second(n) { return square(n); } // expect: pure
function never() {} // expect: unreached
function awaited() {} // expect: pure
class Clock extends EventEmitter {
  constructor(name) { super(); this.name = name; } // expect: pure
  label() { return this.name.toUpperCase(); } // expect: pure
  tick() { this.emit("tick", 2); } // expect: procedure
}
function Old() { EventEmitter.call(this); } // expect: pure
inherits(Old, EventEmitter);

const clock = new Clock("a"), old = new Old();
function listeners() { return clock.listenerCount("tick"); } // expect: observer
function listen() { clock.on("tick", first).on("tick", second).on("stop", never); } // expect: procedure
function fireOnce() { old.emit("ready"); } // expect: procedure
listeners(), listen(), listeners(), clock.tick(), clock.label();
old.once("ready", () => {}); // expect: pure
once(old, "ready").then(awaited);
fireOnce();

const storage = new AsyncLocalStorage();
function current() { return storage.getStore().id; } // expect: observer
storage.run({ id: 3 }, () => square(current())); // expect: observer
