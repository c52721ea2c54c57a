// Module namespace objects. That of an ES module arrives here with a getter for each export.

function moduleDefineExport(namespace, name, value) {
  $defineData(namespace, name, value, false, true, false);
}

// Node copies the exports of CommonJS once, when the module has run.
function moduleCopyExports(namespace, exports) {
  if (!$isObject(exports)) {
    return;
  }
  const names = enumerableKeys(exports, "enumerable");
  for (let index = 0; index < names.length; index++) {
    const name = names[index];
    if (name !== "default" && !($exact() && $hasOwn(namespace, name))) {
      let value;
      try {
        value = exports[name];
      } catch {
        value = undefined;
      }
      moduleDefineExport(namespace, name, value);
    }
  }
}

// Node reads every export that it finds in the text of CommonJS, whether imported or not. It looks
// for getters that only forward a value, but a re-export can show it the name of any other.
function moduleRunGetters(exports) {
  if (!$isObject(exports) || $isOutside(exports)) {
    return;
  }
  if (!$exact() && $isObject($slot(exports, "exotic")) && $any("boolean")) {
    try {
      getOwnProperty(exports, $any("string"));
      exports[$any("string")];
    } catch {
      return;
    }
  }
  const names = $ownKeys(exports, "strings");
  for (let index = 0; index < names.length; index++) {
    const name = names[index];
    if (name !== "default" && $hasOwn(exports, name) && $ownField(exports, name, "accessor")) {
      const getter = $ownField(exports, name, "get");
      if (typeof getter === "function" && ($exact() ? moduleForwards(getter) : $any("boolean"))) {
        try {
          $call(getter, exports);
        } catch {
          continue;
        }
      }
    }
  }
}

function moduleForwards(getter) {
  const text = $call($builtin("Function.prototype.toString"), getter);
  const form = /^(get|function\s*[\w$]*)\s*\(\)\s*\{\s*return\s+[\w$]+(\.[\w$]+|\[[^\]]+\])?;?\s*\}$/;
  return $call($builtin("RegExp.prototype.exec"), form, text) !== null;
}

// The names of a built-in or unknown module cannot all be listed, so the rest are looked up there.
function moduleInheritExports(namespace, exports) {
  moduleCopyExports(namespace, exports);
  $setPrototype(namespace, exports);
}

function moduleSealNamespace(getters) {
  $defineData(getters, $wellKnown("toStringTag"), "Module", false, false, false);
  $preventExtensions(getters);
  return $exact() ? moduleExactNamespace(getters) : getters;
}

// The standard shows each export as a writable data property that nobody can write.
function moduleExactNamespace(getters) {
  const shape = $create("Object", null);
  const names = $ownKeys(getters, "strings");
  for (let index = 0; index < names.length; index++) {
    $defineData(shape, names[index], undefined, true, true, false);
  }
  $defineData(shape, $wellKnown("toStringTag"), "Module", false, false, false);
  $preventExtensions(shape);
  const describe = (key) => {
    const descriptor = getOwnProperty(shape, key);
    if (descriptor !== undefined) {
      descriptor.value = getters[key];
    }
    return descriptor;
  };
  return new ($builtin("Proxy"))(shape, {
    __proto__: null,
    get: (target, key) => getters[key],
    set: () => false,
    getOwnPropertyDescriptor: (target, key) => describe(key),
    defineProperty: (target, key, wanted) => moduleChangesNothing(describe(key), wanted),
  });
}

function moduleChangesNothing(current, wanted) {
  if (current === undefined || "get" in wanted || "set" in wanted) {
    return false;
  }
  const same = $builtin("Object.is");
  const keeps = (field) => !(field in wanted) || same(wanted[field], current[field]);
  return keeps("value") && keeps("writable") && keeps("enumerable") && keeps("configurable");
}
