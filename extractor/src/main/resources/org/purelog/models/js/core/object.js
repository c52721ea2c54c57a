// Object and Object.prototype.

function objectConstructor(value) {
  if (new.target !== undefined && new.target !== $builtin("Object")) return createThis(new.target);
  if ($isObject(value)) return value;
  return value === undefined || value === null ? {} : toObject(value);
}

function objectAssign(target, ...sources) {
  if (!$isObject(target)) target = toObject(target);
  for (let position = 0; position < sources.length; position++) {
    let source = sources[position];
    if (source === undefined || source === null) continue;
    if (!$isObject(source)) source = toObject(source);
    const keys = $exact() ? ownKeys(source) : enumerableKeys(source, "enumerableAll");
    for (let index = 0; index < keys.length; index++) {
      const key = $ownField(keys, index, "value");
      if (!$exact() || isEnumerable(source, key)) target[key] = $element(source, key);
    }
  }
  return target;
}

function objectCreate(prototype, properties) {
  if (prototype !== null && !$isObject(prototype)) {
    throw $error("TypeError", "A prototype must be an object or null");
  }
  const object = $create("Object", prototype);
  return properties === undefined ? object : objectDefineProperties(object, properties);
}

function objectDefineProperties(object, properties) {
  if (!$isObject(object)) throw $error("TypeError", "Cannot define properties on a primitive");
  if (!$isObject(properties)) properties = toObject(properties);
  const keys = $exact() ? ownKeys(properties) : enumerableKeys(properties, "enumerableAll");
  const descriptors = $exact() ? newList() : undefined;
  for (let index = 0; $exact() && index < keys.length; index++) {
    if (isEnumerable(properties, keys[index]))
      descriptors[index] = toDescriptor(properties[keys[index]]);
  }
  for (let index = 0; index < keys.length; index++) {
    const key = $ownField(keys, index, "value");
    const descriptor = $exact() ? descriptors[index] : $element(properties, key);
    if ($exact() && descriptor === undefined) continue;
    if (!defineOwnProperty(object, key, descriptor)) {
      throw $error("TypeError", "Cannot redefine the property");
    }
  }
  return object;
}

function objectDefineProperty(object, key, attributes) {
  if (!$isObject(object)) throw $error("TypeError", "Cannot define a property on a primitive");
  if ($isObject(key)) key = toPrimitive(key, "string");
  if (!defineOwnProperty(object, key, $exact() ? toDescriptor(attributes) : attributes)) {
    throw $error("TypeError", "Cannot redefine the property");
  }
  return object;
}

function objectKeys(which, object) {
  if (!$isObject(object)) object = toObject(object);
  const exotic = $slot(object, "exotic");
  return !$isObject(exotic) || $isOutside(exotic)
    ? $ownKeys(object, which)
    : enumerableKeys(exotic, which);
}

function objectValues(withKeys, object) {
  if (!$isObject(object)) object = toObject(object);
  const keys = enumerableKeys(object, $exact() ? "strings" : "enumerable");
  const result = [];
  for (let index = 0; index < keys.length; index++) {
    const key = $ownField(keys, index, "value");
    if ($exact() && !isEnumerable(object, key)) continue;
    const value = $element(object, key);
    $defineData(
      result,
      $exact() ? result.length : index,
      withKeys ? [key, value] : value,
      true,
      true,
      true,
    );
  }
  return result;
}

function objectFromEntries(entries) {
  const object = {};
  iterate(entries, (entry) => {
    if (!$isObject(entry)) throw $error("TypeError", "An entry must be an object");
    const key = entry[0];
    const value = entry[1];
    $defineData(object, $isObject(key) ? toPrimitive(key, "string") : key, value, true, true, true);
  });
  return object;
}

function objectGroupBy(items, callback) {
  if (typeof callback !== "function") throw $error("TypeError", "Expected a function");
  const groups = $create("Object", null);
  const counter = newList();
  iterate(items, (item) => {
    const key = toKey(callback(item, nextCount(counter)));
    if (!$hasOwn(groups, key)) $defineData(groups, key, [], true, true, true);
    const group = $ownField(groups, key, "value");
    $defineData(group, group.length, item, true, true, true);
  });
  return groups;
}

// Counts from 0 in a List. A captured variable would make each count an effect.
function nextCount(counter) {
  return $exact() ? counter.length++ : $any("number");
}

function objectGetOwnPropertyDescriptor(object, key) {
  if (!$isObject(object)) object = toObject(object);
  return getOwnProperty(object, $isObject(key) ? toPrimitive(key, "string") : key);
}

function objectGetOwnPropertyDescriptors(object) {
  if (!$isObject(object)) object = toObject(object);
  const keys = ownKeys(object);
  const result = {};
  for (let index = 0; index < keys.length; index++) {
    const key = $ownField(keys, index, "value");
    const descriptor = getOwnProperty(object, key);
    if (descriptor !== undefined) $defineData(result, key, descriptor, true, true, true);
  }
  return result;
}

function objectGetPrototypeOf(object) {
  return getPrototypeOf($isObject(object) ? object : toObject(object));
}

function objectSetPrototypeOf(object, prototype) {
  if (object === undefined || object === null) {
    throw $error("TypeError", "Cannot convert undefined or null to object");
  }
  if (prototype !== null && !$isObject(prototype)) {
    throw $error("TypeError", "A prototype must be an object or null");
  }
  if ($isObject(object) && !setPrototypeOf(object, prototype)) {
    throw $error("TypeError", "Cannot set the prototype");
  }
  return object;
}

function objectHasOwn(object, key) {
  return $call(objectHasOwnProperty, toObject(object), key);
}

function objectIsExtensible(object) {
  return $isObject(object) && isExtensible(object);
}

function objectPreventExtensions(object) {
  if ($isObject(object) && !preventExtensions(object))
    throw $error("TypeError", "Cannot prevent extensions");
  return object;
}

function objectSeal(frozen, object) {
  if (!$isObject(object)) return object;
  const exotic = $slot(object, "exotic");
  if (!$isObject(exotic) || $isOutside(exotic)) $seal(object, frozen);
  else sealExotic(exotic, frozen);
  return object;
}

function sealExotic(object, frozen) {
  objectPreventExtensions(object);
  const keys = ownKeys(object);
  for (let index = 0; index < keys.length; index++) {
    const key = $ownField(keys, index, "value");
    const current = frozen ? getOwnProperty(object, key) : undefined;
    if (frozen && current === undefined) continue;
    const data = frozen && $hasOwn(current, "value");
    objectDefineProperty(
      object,
      key,
      data ? { configurable: false, writable: false } : { configurable: false },
    );
  }
}

function objectIsSealed(frozen, object) {
  if (!$isObject(object)) return true;
  if (isExtensible(object)) return false;
  const keys = ownKeys(object);
  for (let index = 0; index < keys.length; index++) {
    const current = getOwnProperty(object, $ownField(keys, index, "value"));
    if (current === undefined) continue;
    if (current.configurable || (frozen && $hasOwn(current, "value") && current.writable))
      return false;
  }
  return true;
}

function objectHasOwnProperty(key) {
  if ($isObject(key)) key = toPrimitive(key, "string");
  let object = this;
  if (!$isObject(object)) {
    if (!$exact() && object !== undefined && object !== null)
      return typeof object === "string" && $any("boolean");
    object = toObject(object);
  }
  const exotic = $slot(object, "exotic");
  return !$isObject(exotic) || $isOutside(exotic)
    ? $hasOwn(object, key)
    : getOwnProperty(exotic, key) !== undefined;
}

function objectIsPrototypeOf(value) {
  return $isObject(value) && inheritsFrom(value, toObject(this));
}

function objectPropertyIsEnumerable(key) {
  key = toKey(key);
  return isEnumerable(toObject(this), key);
}

function objectToLocaleString() {
  return this.toString();
}

function objectToString() {
  const value = this;
  if (value === undefined) return "[object Undefined]";
  if (value === null) return "[object Null]";
  if ($isOutside(value)) {
    value[$wellKnown("toStringTag")];
    return $any("string");
  }
  const proxiedArray = $kind(value) === "Proxy" && isArray(value);
  const tag = value[$wellKnown("toStringTag")];
  if (typeof tag === "string") return "[object " + tag + "]";
  if (typeof value === "function") return "[object Function]";
  if (typeof value === "string") return "[object String]";
  if (typeof value === "number") return "[object Number]";
  if (typeof value === "boolean") return "[object Boolean]";
  if ($kind(value) === "Object") return "[object Object]";
  if ($kind(value) === "Array" || proxiedArray) return "[object Array]";
  if ($kind(value) === "Arguments") return "[object Arguments]";
  if ($kind(value) === "Error") return "[object Error]";
  if ($kind(value) === "Date") return "[object Date]";
  if ($kind(value) === "RegExp") return "[object RegExp]";
  if ($kind(value) === "String") return "[object String]";
  if ($kind(value) === "Number") return "[object Number]";
  if ($kind(value) === "Boolean") return "[object Boolean]";
  return "[object Object]";
}

function objectValueOf() {
  const value = this;
  return $isObject(value) ? value : toObject(value);
}

function objectDefineAccessor(half, key, accessor) {
  // V8 takes the global object for a missing receiver.
  const object = toObject(!$exact() && $any("boolean") ? (this ?? $builtin("globalThis")) : this);
  if (typeof accessor !== "function") throw $error("TypeError", "An accessor must be a function");
  objectDefineProperty(
    object,
    key,
    half === "get"
      ? { get: accessor, enumerable: true, configurable: true }
      : { set: accessor, enumerable: true, configurable: true },
  );
}

function objectLookupAccessor(half, key) {
  let object = toObject(this);
  key = toKey(key);
  for (; object !== null; object = getPrototypeOf(object)) {
    const descriptor = getOwnProperty(object, key);
    if (descriptor !== undefined) return $hasOwn(descriptor, half) ? descriptor[half] : undefined;
  }
  return undefined;
}

function objectGetProto() {
  return objectGetPrototypeOf(this);
}

function objectSetProto(prototype) {
  if (this === undefined || this === null || prototype === null || $isObject(prototype)) {
    objectSetPrototypeOf(this, prototype);
  }
}
