// On the concrete machine a wrong value throws before the last call.
function same(actual, expected) { // expect: pure
  if (JSON.stringify(actual) !== expected) throw new Error(JSON.stringify(actual));
}
function finished() {} // expect: pure
same([3, undefined, 10, , 2].sort(), "[10,2,3,null,null]");
same([1, [2, [3]]].flat().concat(4).toSpliced(1, 1, "a", "b"), '[1,"a","b",[3],4]');
same("a-b-c".replace(/(?<x>\w)-/g, "$<x>$1+"), '"aa+bb+c"');
same("a1b22".split(/(\d)+/), '["a","1","b","2",""]');
same([...new Map([[NaN, 1], ["1", 2], [1, 3], [NaN, 4]]).values()], "[4,2,3]");
same(JSON.parse('{"b": [1e2, "\\u0041\\n"], "1": null}'), '{"1":null,"b":[100,"A\\n"]}');
same([...new Uint8Array(new Float32Array([1]).buffer)], "[0,0,128,63]");
same(new Date(Date.UTC(2020, 1, 30)), '"2020-03-01T00:00:00.000Z"');
same(Object.getOwnPropertyDescriptor(Object.freeze([1]), 0).writable, "false");
finished();
