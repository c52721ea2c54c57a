import assert from "node:assert";

namespace OnlyTypes { export interface A {} }
namespace Counter {
  export let count = 0;
  export const { step, limits: [limit] } = { step: 2, limits: [9] };
  var hidden = 1;
  export function next() { count += step * hidden; return { count }; }
  export function shadowed(count: number) { { var step = 7; } return count + step; }
  export enum Mode { Up }
}
namespace Counter {
  export const again = () => next().count;
  export enum Mode { Down = 1 }
  export class Counter {}
}
namespace Outer.Inner { export const deep = 1; }
function callable() { return callable.extra; }
namespace callable { export const extra = 3; }
import Short = Outer.Inner;
import Unused = OnlyTypes.A;

Counter.count = 10;
assert.deepStrictEqual([Counter.again(), Counter.count, Counter.limit, Counter.shadowed(1)], [12, 12, 9, 8]);
assert.deepStrictEqual([Counter.Mode.Up, Counter.Mode.Down, Short.deep, callable()], [0, 1, 1, 3]);
assert.deepStrictEqual([typeof hidden, typeof OnlyTypes, Counter.Counter.name], ["undefined", "undefined", "Counter"]);
(function finished() {})();
