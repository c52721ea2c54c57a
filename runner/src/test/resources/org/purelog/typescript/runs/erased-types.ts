import assert from "node:assert";
import { OnlyAType } from "./missing";
import type Other from "./missing";

interface Shape { area(): number }
type Pair<T> = readonly [T, T];
declare const ambient: number;
declare function elsewhere(): void;
declare module "augmented" { const x: 1 }

function size(text: string): number;
function size(list: unknown[]): number;
function size(this: void, value: string | unknown[], unused?: OnlyAType): number { return value.length; }

abstract class Base<T> implements Shape {
  declare tag: string;
  abstract area(): number;
  [key: string]: unknown;
  static async *#walk?<U>(): AsyncGenerator<U> {}
  private ready!: boolean;
}
class Square extends Base<number> {
  #side = 2;
  override area(): number { return this.#side ** 2; }
  static has(value: object) { return #side in value; }
}
const identity = <T,>(value: T): T => value;
const settings = { depth: 1, "two words": [1, , 2], get twice() { return this.depth * 2; } } satisfies object;
let count = <number>(<unknown>"😀".length);
(count as any) += settings!.depth!;
count!++;
const { depth = 5, ...rest } = settings as Record<string, any>;
outer: for (const [key] of Object.entries(rest) as Pair<any>[]) { switch (key) { case "twice": continue outer; default: count += 10; } }

assert.deepStrictEqual([size("abc"), size.length, count, depth], [3, 2, 14, 1]);
assert.deepStrictEqual(Object.keys(new Square()), ["ready"]);
assert.strictEqual((identity<Square>)(new Square())?.area!() + `${String.raw<string>`\n`}`, "4\\n");
assert.ok(Square.has(new Square()) && /a\/b/u.test("a/b") && 10n + 0x1n === 11n);
export type { Shape };
export { Pair, size };
(function finished() {})();
