import assert from "node:assert";

class Base {
  doubled = this.size * 2;
  constructor(size: number);
  constructor(protected readonly size: number, public label = "base") {}
}
class Derived extends Base {
  both = this.size + this.extra;
  constructor(private extra: number) {
    const size = extra + 1;
    super(size);
    this.both++;
  }
}
assert.deepStrictEqual({ ...new Derived(1) }, { size: 2, label: "base", doubled: 4, extra: 1, both: 4 });
(function finished() {})();
