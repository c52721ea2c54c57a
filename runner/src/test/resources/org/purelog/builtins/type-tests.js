var changes = 0;
var toText = Object.prototype.toString;
function change() { changes++; } // expect: unreached
function byTag(value) { if (toText.call(value) !== "[object Array]") change(); } // expect: pure
function byIsArray(value) { if (Array.isArray(value)) change(); } // expect: pure
function byOwnKey(value) { if (value.hasOwnProperty("missing")) change(); } // expect: pure
function byInstance(value) { if (value instanceof Date) change(); } // expect: pure
function sniffsLoader() { if (typeof define === "function") change(); } // expect: pure
function findsGlobal() { return Function("return this")().Math; } // expect: pure
byTag([]);
byIsArray({});
byOwnKey({ present: 1 });
byInstance({});
sniffsLoader();
findsGlobal();
