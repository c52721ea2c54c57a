import assert from "node:assert";

const log = [];
function noted(value, { kind, name, addInitializer }) {
  addInitializer(function () { log.push(`${kind} ${name}`); });
}
const doubling = (method) => function (...values) { return method.apply(this, values) * 2; };
const plusOne = () => (initial) => initial + 1;
const clamped = ({ set }) => ({ set(value) { set.call(this, Math.min(value, 5)); }, init: (initial) => initial * 3 });
let peek;
function revealed(value, context) { peek = context.access.get; }

@noted
export default class Box {
  @noted @plusOne size = 1;
  @clamped accessor level = 1;
  @clamped accessor #depth = 2;
  @revealed #secret = 7;
  accessor ["com" + "puted"] = 4;
  @noted @doubling area() { return this.size; }
  @doubling #hidden() { return this.#secret; }
  @doubling get half() { return this.#hidden(); }
  @noted static make() { return new Box(); }
  dive() { const before = this.#depth; this.#depth = 9; return [before, this.#depth]; }
}
const Replaced = @((type) => class extends type { extra = 1; }) class {};

const box = Box.make();
assert.deepStrictEqual(log, ["method make", "class Box", "method area", "field size"]);
assert.deepStrictEqual([box.area(), box.level, box.half, peek(box), box.computed, box.dive()], [4, 3, 28, 7, 4, [6, 5]]);
box.level = 9;
assert.deepStrictEqual([box.level, new Replaced().extra, Object.keys(box)], [5, 1, ["size"]]);
(function finished() {})();
