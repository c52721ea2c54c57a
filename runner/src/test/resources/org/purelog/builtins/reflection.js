let traps = 0;
const source = { inner: { count: 0 } };
const spy = new Proxy({}, {
  ownKeys() { traps++; return []; }, // expect: procedure
  deleteProperty() { traps++; return true; }, // expect: unreached
});
function listsSpy() { return Object.keys(spy); } // expect: procedure
function definesOnOwn(value) { return Object.defineProperty({}, "key", { value }); } // expect: pure
function setsByReflection(object) { Reflect.set(object, "key", 1); } // expect: procedure
function relinks(object) { Object.setPrototypeOf(object, null); } // expect: procedure
function roundTrips(object) { return Object.fromEntries(Object.entries(object)); } // expect: pure
function writesThroughValues(object) { Object.values(object)[0].count++; } // expect: procedure
function writesThroughDescriptor(object) { Object.getOwnPropertyDescriptor(object, "inner").value.count++; } // expect: procedure
function writesClone(object) { structuredClone(object).inner.count++; } // expect: pure
function registers(name) { return Symbol.for(name); } // expect: pure
listsSpy();
definesOnOwn(1);
setsByReflection({});
relinks({});
roundTrips(source);
writesThroughValues(source);
writesThroughDescriptor(source);
writesClone(source);
registers("name");
