const refused = () => 0; // expect: pure
const alsoRefused = () => 0; // expect: pure
try { Reflect.defineProperty({}, "key", { get: 1 }); } catch { refused(); }
try { Object.freeze([1]).pop(); } catch { alsoRefused(); }
