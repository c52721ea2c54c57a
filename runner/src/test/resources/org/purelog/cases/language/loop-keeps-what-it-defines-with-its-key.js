let count = 0;
const source = {
  twice: (n) => n * 2, // expect: pure
  tick: () => ++count, // expect: procedure
};

// A getter for each name, over the loop's own variable.
const forwarded = {};
for (const key of Object.keys(source)) Object.defineProperty(forwarded, key, { get: () => source[key] });
function viaGetter() { return forwarded.twice(1); } // expect: pure
function viaGetterTwin() { return forwarded.tick(); } // expect: procedure

// A wrapper for each name, which a helper makes.
const wrap = (inner) => (value) => inner(value);
const wrapped = {};
function wrapAll(from, to) { for (var name in from) to[name] = wrap(from[name]); }
wrapAll(source, wrapped);
function viaWrapper() { return wrapped.twice(1); } // expect: pure
function viaWrapperTwin() { return wrapped.tick(); } // expect: procedure

// A list of descriptors, whose names go through a conversion.
const toName = (key) => (typeof key === "symbol" ? key : key + "");
function install(to, list) {
  for (var at = 0; at < list.length; at++) {
    var entry = list[at];
    entry.configurable = true;
    Object.defineProperty(to, toName(entry.key), entry);
  }
  return to;
}
const installed = install({}, [{ key: "twice", value: source.twice }, { key: "tick", value: source.tick }]);
function viaDescriptor() { return installed.twice(1); } // expect: pure
function viaDescriptorTwin() { return installed.tick(); } // expect: procedure

// The same, with the element loaded twice.
function installRows(to, rows) {
  for (let at = 0; at < rows.length; at++) Object.defineProperty(to, rows[at].name, rows[at]);
  return to;
}
const reloaded = installRows({}, [{ name: "twice", value: source.twice }, { name: "tick", value: source.tick }]);
function viaReload() { return reloaded.twice(1); } // expect: pure
function viaReloadTwin() { return reloaded.tick(); } // expect: procedure

// A name that is built from the key, so that no other name finds the method.
const methods = { twice: source.twice };
for (const verb of ["tick", "tock"]) methods[`${verb}Now`] = () => verb && source.tick();
function viaOtherName() { return methods.twice(1); } // expect: pure
function viaBuiltName() { return methods.tockNow(); } // expect: procedure

viaOtherName(); viaBuiltName();
viaGetter(); viaGetterTwin(); viaWrapper(); viaWrapperTwin();
viaDescriptor(); viaDescriptorTwin(); viaReload(); viaReloadTwin();
