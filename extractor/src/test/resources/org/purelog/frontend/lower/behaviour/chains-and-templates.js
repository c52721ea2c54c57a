var object = { method() { return this === object; }, none: null };
same([object?.method(), (object?.method)(), object.none?.a.b(), object.missing?.()], "true,true,,");
same(delete object.none?.a, true);
var strings = (value) => value, site = () => strings`a\n${1}`;
same([site() === site(), site().raw[0], Object.isFrozen(site())], "true,a\\n,true");
var key = Symbol("key"), named = { [key]: () => {}, get ["a" + 1]() {} };
same([named[key].name, Object.getOwnPropertyDescriptor(named, "a1").get.name], "[key],get a1");
