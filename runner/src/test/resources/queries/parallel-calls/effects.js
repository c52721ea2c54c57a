let count = 0;
let other = 0;
function bump() { count++; }
function peek() { return count; }
function touch() { other++; }
function writeRead() { bump(); peek(); }
function readWrite() { peek(); bump(); }
function writeWrite() { bump(); bump(); }
function readRead() { peek(); peek(); } // expect: readRead | peek | peek | none
function apart() { bump(); touch(); } // expect: apart | bump | touch | none
function throughCodeBetween() { bump(); other = count; touch(); }
writeRead(); readWrite(); writeWrite(); readRead(); apart(); throughCodeBetween();

function mark(o) { o.marked = true; }
function label(o) { o.label = ""; }
function twoObjects(a, b) { mark(a); mark(b); } // expect: twoObjects | mark | mark | none
function aliases(a, b) { mark(a); mark(b); }
function keyOrder(o) { mark(o); label(o); }
function scratch() { const o = {}; mark(o); return 1; }
function temporaries() { scratch(); scratch(); } // expect: temporaries | scratch | scratch | none
const same = {};
const ordered = {};
twoObjects({}, {}); aliases(same, same); keyOrder(ordered); Object.keys(ordered); temporaries();

function append(list) { list[1] = 0; }
function size(list) { return list.length; }
function growth(list) { append(list); size(list); }
function entries(map) { map.set(1, 2); map.get(1); }
function position(pattern) { pattern.test("aa"); pattern.test("aa"); }
function views(bytes, words) { bytes.fill(1); words.at(0); }
function printing() { console.log(1); console.log(2); }
const buffer = new ArrayBuffer(4);
growth([0]); entries(new Map()); position(/a/g); views(new Uint8Array(buffer), new Uint16Array(buffer)); printing();
