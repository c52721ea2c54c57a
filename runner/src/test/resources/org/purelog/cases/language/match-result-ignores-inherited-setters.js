Object.defineProperty(Array.prototype, "index", { set(value) {} }); // expect: unreached
const found = () => 0; // expect: pure
if (/b/.exec("ab")?.index) found();
