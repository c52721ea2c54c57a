// Modularly, an override is held to the promise of what it overrides.
class Parent {
  /** @nosideeffects */
  act() {}
  /** @fresh */
  make() { return {}; }
  /** @nosideeffects */
  look(target) { return target; }
}

class Quiet extends Parent {
  act() { return 1; }
}

class Child extends Quiet {
  act() {
    this.x = 1; // modular: violation
  }
  make() {
    return this; // modular: violation
  }
  /** @local target */
  look(target) { return target; } // modular: violation
}

function Base() {}
/** @nosideeffects */
Base.prototype.run = function () {};
function Derived() {}
Derived.prototype = Object.create(Base.prototype);
Derived.prototype.run = function () {
  this.ran = true; // modular: violation
};
