const Emitter = require("events");

let ticks = 0;
class Clock extends Emitter {
  tick() { // expect: procedure
    ticks++;
  }
}
class NeverMade extends Emitter {
  tick() {} // expect: unreached
}

new Clock().tick();
