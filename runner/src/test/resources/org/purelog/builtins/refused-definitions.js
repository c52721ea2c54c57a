// A definition that is refused leaves the old property in place.
var box = {};
function kept() { return 1; } // expect: pure
function refused() {} // expect: pure
function onRefusal() {} // expect: pure
Object.defineProperty(box, "key", { get: kept });
try { Object.defineProperty(box, "key", { get: refused }); } catch (error) { onRefusal(); }
box.key;
refused();
