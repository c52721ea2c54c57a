var kept = function () {}; // expect: pure
var stays = function () {}; // expect: pure
var absent = function () {}; // expect: pure
var locked = Object.defineProperty({}, "run", { value: kept });
Reflect.defineProperty(locked, "run", { value: null });
if (locked.run) locked.run();
var sealed = Object.seal([stays]);
sealed.length = 0;
if (sealed.length) sealed[0]();
var closed = Object.preventExtensions({});
Reflect.defineProperty(closed, "run", { value: 1 });
if (!closed.run) absent();
