// The internal methods of objects, and the hooks of property access. A proxy or a typed array holds
// itself in the slot "exotic", so that one load both tests for them and selects them.

function getPrototypeOf(object) {
  const exotic = $slot(object, "exotic");
  if ($isObject(exotic) && !$isOutside(exotic) && $kind(exotic) !== "TypedArray") {
    return proxyGetPrototypeOf(exotic);
  }
  return $getPrototype(object);
}

function setPrototypeOf(object, prototype) {
  const exotic = $slot(object, "exotic");
  if ($isObject(exotic) && !$isOutside(exotic) && $kind(exotic) !== "TypedArray") {
    return proxySetPrototypeOf(exotic, prototype);
  }
  if ($exact()) {
    if ($getPrototype(object) !== prototype) {
      if (!$isExtensible(object) || object === $builtin("Object.prototype")) return false;
      for (let link = prototype; link !== null; link = $getPrototype(link)) {
        if (link === object) return false;
        if ($kind(link) === "Proxy" || $kind(link) === "CallableProxy") break;
      }
    }
  } else if ($any("boolean")) {
    return false;
  }
  $setPrototype(object, prototype);
  return true;
}

function isExtensible(object) {
  const exotic = $slot(object, "exotic");
  if ($isObject(exotic) && !$isOutside(exotic) && $kind(exotic) !== "TypedArray") {
    return proxyIsExtensible(exotic);
  }
  return $isExtensible(object);
}

function preventExtensions(object) {
  const exotic = $slot(object, "exotic");
  if ($isObject(exotic) && !$isOutside(exotic) && $kind(exotic) !== "TypedArray") {
    return proxyPreventExtensions(exotic);
  }
  $preventExtensions(object);
  return true;
}

function ownKeys(object) {
  const exotic = $slot(object, "exotic");
  if (!$isObject(exotic) || $isOutside(exotic)) return $ownKeys(object, "all");
  return $kind(exotic) === "TypedArray" ? typedOwnKeys(exotic) : proxyOwnKeys(exotic);
}

// As $ownKeys, for any object.
function enumerableKeys(object, which) {
  const exotic = $slot(object, "exotic");
  if (!$isObject(exotic) || $isOutside(exotic)) return $ownKeys(object, which);
  const all = ownKeys(exotic);
  const keys = [];
  for (let index = 0; index < all.length; index++) {
    const key = $ownField(all, index, "value");
    if (
      typeof key === "symbol" ? which === "strings" || which === "enumerable" : which === "symbols"
    )
      continue;
    if ((which === "enumerable" || which === "enumerableAll") && !isEnumerable(exotic, key))
      continue;
    $defineData(keys, keys.length, key, true, true, true);
  }
  return keys;
}

function isEnumerable(object, key) {
  const exotic = $slot(object, "exotic");
  if (!$isObject(exotic) || $isOutside(exotic)) {
    return $hasOwn(object, key) && $ownField(object, key, "enumerable");
  }
  const descriptor = getOwnProperty(exotic, key);
  return descriptor !== undefined && descriptor.enumerable;
}

function getOwnProperty(object, key) {
  const exotic = $slot(object, "exotic");
  if ($isObject(exotic) && !$isOutside(exotic)) {
    if ($kind(exotic) !== "TypedArray") return proxyGetOwnProperty(exotic, toStringOrSymbol(key));
    if (isNumericKey(key)) return typedGetOwnProperty(exotic, key);
  }
  if (!$hasOwn(object, key)) return undefined;
  const enumerable = $ownField(object, key, "enumerable");
  const configurable = $ownField(object, key, "configurable");
  if ($ownField(object, key, "accessor")) {
    return {
      get: $ownField(object, key, "get"),
      set: $ownField(object, key, "set"),
      enumerable,
      configurable,
    };
  }
  return {
    value: $ownField(object, key, "value"),
    writable: $ownField(object, key, "writable"),
    enumerable,
    configurable,
  };
}

// A copy with only the fields that are present. The abstract machine keeps the original, since it
// would see each field of a copy as possibly absent.
function toDescriptor(attributes) {
  if (!$isObject(attributes)) throw $error("TypeError", "Property description must be an object");
  if (!$exact()) {
    if ($any("boolean")) throw $error("TypeError", "Invalid property description");
    return attributes;
  }
  const descriptor = newList();
  if ("enumerable" in attributes) descriptor.enumerable = !!attributes.enumerable;
  if ("configurable" in attributes) descriptor.configurable = !!attributes.configurable;
  if ("value" in attributes) descriptor.value = attributes.value;
  if ("writable" in attributes) descriptor.writable = !!attributes.writable;
  if ("get" in attributes) descriptor.get = checkAccessor(attributes.get);
  if ("set" in attributes) descriptor.set = checkAccessor(attributes.set);
  if (
    ("get" in descriptor || "set" in descriptor) &&
    ("value" in descriptor || "writable" in descriptor)
  ) {
    throw $error("TypeError", "A property cannot have both accessors and a value");
  }
  return descriptor;
}

function checkAccessor(accessor) {
  if (accessor !== undefined && typeof accessor !== "function") {
    throw $error("TypeError", "An accessor must be a function");
  }
  return accessor;
}

function defineOwnProperty(object, key, descriptor) {
  const exotic = $slot(object, "exotic");
  if ($isObject(exotic) && !$isOutside(exotic)) {
    if ($kind(exotic) !== "TypedArray")
      return proxyDefineOwnProperty(exotic, toStringOrSymbol(key), descriptor);
    if (isNumericKey(key)) return typedDefineOwnProperty(exotic, key, descriptor);
  }
  if ($kind(object) === "Array" && key === "length" && "value" in descriptor) {
    return defineArrayLength(object, descriptor);
  }
  if ($exact() && !mayDefine(object, key, descriptor)) return false;
  const exists = $hasOwn(object, key);
  const doubtful = exists
    ? !$ownField(object, key, "configurable")
    : !$isExtensible(object) || $kind(object) === "Array";
  if (!$exact() && doubtful && $any("boolean")) return readDescriptor(descriptor);
  const enumerable =
    "enumerable" in descriptor
      ? !!descriptor.enumerable
      : exists && $ownField(object, key, "enumerable");
  const configurable =
    "configurable" in descriptor
      ? !!descriptor.configurable
      : exists && $ownField(object, key, "configurable");
  const wasAccessor = exists && $ownField(object, key, "accessor");
  if (
    "get" in descriptor ||
    "set" in descriptor ||
    (wasAccessor && !("value" in descriptor || "writable" in descriptor))
  ) {
    const getter =
      "get" in descriptor
        ? descriptor.get
        : wasAccessor
          ? $ownField(object, key, "get")
          : undefined;
    const setter =
      "set" in descriptor
        ? descriptor.set
        : wasAccessor
          ? $ownField(object, key, "set")
          : undefined;
    if (
      !$exact() &&
      ("value" in descriptor ||
        "writable" in descriptor ||
        (getter !== undefined && typeof getter !== "function") ||
        (setter !== undefined && typeof setter !== "function")) &&
      $any("boolean")
    ) {
      readDescriptor(descriptor);
      throw $error("TypeError", "Invalid property descriptor");
    }
    $defineAccessor(object, key, getter, setter, enumerable, configurable);
  } else {
    const wasData = exists && !wasAccessor;
    const value =
      "value" in descriptor
        ? descriptor.value
        : wasData
          ? $ownField(object, key, "value")
          : undefined;
    const writable =
      "writable" in descriptor
        ? !!descriptor.writable
        : wasData && $ownField(object, key, "writable");
    $defineData(object, key, value, writable, enumerable, configurable);
  }
  return true;
}

// A definition that fails has still run the getters of its descriptor.
function readDescriptor(descriptor) {
  (descriptor.enumerable,
    descriptor.configurable,
    descriptor.value,
    descriptor.writable,
    descriptor.get,
    descriptor.set);
  return false;
}

function mayDefine(object, key, descriptor) {
  if (
    $kind(object) === "Array" &&
    typeof key !== "symbol" &&
    !$ownField(object, "length", "writable")
  ) {
    const index = `${key}` >>> 0;
    if (`${index}` === `${key}` && index !== 4294967295 && index >= object.length) return false;
  }
  return isCompatible($isExtensible(object), descriptor, getOwnProperty(object, key));
}

// Whether a descriptor may be applied to a property that is now as `current` says, or absent.
function isCompatible(extensible, descriptor, current) {
  if (current === undefined) return extensible;
  if (current.configurable) return true;
  if (descriptor.configurable) return false;
  if ("enumerable" in descriptor && descriptor.enumerable !== current.enumerable) return false;
  if (!$hasOwn(current, "value")) {
    return (
      !("value" in descriptor || "writable" in descriptor) &&
      (!("get" in descriptor) || descriptor.get === current.get) &&
      (!("set" in descriptor) || descriptor.set === current.set)
    );
  }
  if ("get" in descriptor || "set" in descriptor) return false;
  return (
    current.writable ||
    (!descriptor.writable &&
      (!("value" in descriptor) || sameValue(descriptor.value, current.value)))
  );
}

function defineArrayLength(array, descriptor) {
  const length = descriptor.value >>> 0;
  if (length !== +descriptor.value) throw $error("RangeError", "Invalid array length");
  const writable =
    "writable" in descriptor ? !!descriptor.writable : $ownField(array, "length", "writable");
  if (!$exact()) {
    if ($any("boolean")) $defineData(array, "length", $any("number"), writable, false, false);
    return readDescriptor(descriptor) || $any("boolean");
  }
  descriptor.value = length;
  if (!isCompatible(true, descriptor, getOwnProperty(array, "length"))) return false;
  let kept = length;
  if (length < array.length) {
    const keys = $ownKeys(array, "strings");
    for (let index = 0; keys[index] !== "length"; index++) {
      const key = keys[index];
      if (`${key >>> 0}` === key && +key >= kept && !$ownField(array, key, "configurable"))
        kept = +key + 1;
    }
  }
  $defineData(array, "length", kept, writable, false, false);
  return kept === length;
}

function valueDescriptor(value) {
  if (!$exact()) return { value };
  const descriptor = newList();
  descriptor.value = value;
  return descriptor;
}

function tryCreateDataProperty(object, key, value) {
  const exotic = $slot(object, "exotic");
  if (
    $exact()
      ? exotic === undefined &&
        $isExtensible(object) &&
        !$hasOwn(object, key) &&
        ($kind(object) !== "Array" || $ownField(object, "length", "writable"))
      : !$isObject(exotic) || $isOutside(exotic)
  ) {
    const doubtful =
      !$exact() &&
      (!$isExtensible(object) ||
        $kind(object) === "Array" ||
        ($hasOwn(object, key) && !$ownField(object, key, "configurable")));
    if (doubtful && $any("boolean")) return false;
    $defineData(object, key, value, true, true, true);
    return true;
  }
  const descriptor = { value, writable: true, enumerable: true, configurable: true };
  if ($exact()) $setPrototype(descriptor, null);
  return defineOwnProperty(object, key, descriptor);
}

function createDataProperty(object, key, value) {
  if (!tryCreateDataProperty(object, key, value))
    throw $error("TypeError", "Cannot define the property");
}

function createThis(newTarget) {
  return $create("Object", prototypeFor(newTarget, $builtin("Object.prototype")));
}

function getByObject(base, key, receiver) {
  if (base === undefined || base === null) {
    throw $error("TypeError", "Cannot read properties of undefined or null");
  }
  key = toPrimitive(key, "string");
  return $isObject(base) ? $get(base, key, receiver) : base[key];
}

function setByObject(base, key, value, receiver, strict) {
  if (!$isObject(base)) base = toObject(base);
  const done = $set(base, toPrimitive(key, "string"), value, receiver);
  if (!done && strict) throw $error("TypeError", "Cannot assign to the property");
  return done;
}

function deleteByObject(base, key, strict) {
  if (!$isObject(base)) base = toObject(base);
  const done = $delete(base, toPrimitive(key, "string"));
  if (!done && strict) throw $error("TypeError", "Cannot delete the property");
  return done;
}

function hasByObject(object, key) {
  if (!$isObject(object)) throw $error("TypeError", "Cannot use 'in' on a primitive");
  return toPrimitive(key, "string") in object;
}

function setOnReceiver(receiver, key, value, strict) {
  let done = false;
  if ($isObject(receiver)) {
    const current = getOwnProperty(receiver, key);
    if (current === undefined) done = tryCreateDataProperty(receiver, key, value);
    else if ($hasOwn(current, "value") && current.writable)
      done = defineOwnProperty(receiver, key, valueDescriptor(value));
  }
  if (!done && strict) throw $error("TypeError", "Cannot assign to the property");
  return done;
}

function setArrayLength(array, value, strict) {
  const done =
    $ownField(array, "length", "writable") && defineArrayLength(array, valueDescriptor(value));
  if (!done && strict) throw $error("TypeError", "Cannot assign to the length");
  return done;
}

function exoticGet(exotic, key, receiver) {
  if ($kind(exotic) === "TypedArray") return typedGet(exotic, key);
  return proxyGet(exotic, toStringOrSymbol(key), receiver);
}

function exoticSet(exotic, key, value, receiver, strict) {
  if ($kind(exotic) === "TypedArray") {
    if ($exact() ? exotic !== receiver : $kind(receiver) !== "TypedArray") {
      return !typedHas(exotic, key) || setOnReceiver(receiver, key, value, strict);
    }
    typedSet(exotic, key, value);
    return true;
  }
  const done = proxySet(exotic, toStringOrSymbol(key), value, receiver);
  if (!done && strict) throw $error("TypeError", "The proxy refused the assignment");
  return done;
}

function exoticHas(exotic, key) {
  return $kind(exotic) === "TypedArray"
    ? typedHas(exotic, key)
    : proxyHas(exotic, toStringOrSymbol(key));
}

function exoticDelete(exotic, key, strict) {
  const done =
    $kind(exotic) === "TypedArray"
      ? !typedHas(exotic, key)
      : proxyDelete(exotic, toStringOrSymbol(key));
  if (!done && strict) throw $error("TypeError", "Cannot delete the property");
  return done;
}
