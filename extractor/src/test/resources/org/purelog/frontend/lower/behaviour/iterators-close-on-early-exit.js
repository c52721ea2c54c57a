var log = [];
var endless = {
  [Symbol.iterator]: () => ({ next: () => ({ value: 1 }), return: () => (log.push("closed"), {}) }),
};
for (const value of endless) break;
var [first] = endless;
throws(RangeError, () => { for (const value of endless) throw new RangeError(); });
same(log, "closed,closed,closed");

var [a, , b = 5, ...rest] = [1, 2, undefined, 4, 5];
var { c, ["d"]: d = 2, ...others } = { c: 1, e: 3 };
same([a, b, rest, c, d, Object.keys(others)], "1,5,4,5,1,2,e");
same([0, ..."a😀", ,].length, 4);

var patched = [1, 2];
patched[Symbol.iterator] = function* () { yield 9; };
same(Math.max(...patched), 9);
