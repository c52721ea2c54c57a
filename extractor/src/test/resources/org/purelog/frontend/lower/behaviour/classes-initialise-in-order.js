var log = [];
class Base {
  field = log.push("base field");
  constructor() { log.push(new.target.name); }
  greet() { return "base"; }
}
class Derived extends Base {
  #count = log.push("derived field");
  static { log.push("static " + this.name); }
  constructor() {
    throws(ReferenceError, () => this);
    super();
  }
  get #twice() { return this.#count * 2; }
  greet() { return `${super.greet()} ${this.#twice}`; }
  static has(object) { return #count in object; }
}
same(new Derived().greet(), "base 8");
same(log, "static Derived,base field,Derived,derived field");
same([Derived.has(new Derived()), Derived.has({})], "true,false");
throws(TypeError, () => Derived.prototype.greet.call({}));
throws(ReferenceError, () => new (class extends Base { constructor() {} })());
throws(TypeError, () => new (class extends Base { constructor() { super(); return 1; } })());

// Keys are strict code, though this file is not.
throws(TypeError, () => class { [(Math.PI = 3)]() {} });
throws(TypeError, () => class { [delete Math.PI]() {} });
throws(ReferenceError, () => class { [(undeclared = 1)]() {} });
