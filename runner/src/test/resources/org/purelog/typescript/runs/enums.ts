import assert from "node:assert";

assert.strictEqual(Early.Second, 1);
const enum Early { First, Second }
enum Mixed { A, B = 5, C, D = -1, Text = "text", "with space" = B | 2 }
enum Computed { Length = "abc".length, Next, Sum = Length + Next, Shadow = ((Length) => Length)(9) }
enum Merged { A = 1 }
enum Merged { B = A + 1 }
function local(start: number) { enum Inner { A = start, B } return Inner.B; }

assert.deepStrictEqual({ ...Mixed }, { 0: "A", 5: "B", 6: "C", "-1": "D", 7: "with space", A: 0, B: 5, C: 6, D: -1, Text: "text", "with space": 7 });
assert.deepStrictEqual([Computed.Next, Computed.Sum, Computed.Shadow, Computed[7]], [4, 7, 9, "Sum"]);
assert.deepStrictEqual([Merged.A, Merged.B, local(3)], [1, 2, 4]);
(function finished() {})();
