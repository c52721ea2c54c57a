// Typed arrays: their elements and their constructors.

function isNumericKey(key) {
  if (typeof key !== "string") return typeof key === "number" || typeof key === "bigint";
  return key === "-0" || `${+key}` === key;
}

function typedHas(array, key) {
  if (!$exact()) return $any("boolean");
  const index = +`${key}`;
  return key !== "-0" && index % 1 === 0 && index >= 0 && index < viewLength(array);
}

function typedGet(array, key) {
  if (!$exact()) {
    $readState($slot(array, "buffer"));
    return $slot(array, "big") ? $any("bigint|undefined") : $any("number|undefined");
  }
  if (!typedHas(array, key)) return undefined;
  const size = $slot(array, "size");
  return loadElement(
    $slot(array, "buffer"),
    $slot(array, "offset") + `${key}` * size,
    $slot(array, "type"),
    size,
    true,
  );
}

function typedSet(array, key, value) {
  if (!$exact()) {
    if ($slot(array, "big")) toBigInt(value);
    else +value;
    return $writeState($slot(array, "buffer"));
  }
  const type = $slot(array, "type");
  const size = $slot(array, "size");
  value = toElement(type, value);
  if (typedHas(array, key))
    storeElement(
      $slot(array, "buffer"),
      $slot(array, "offset") + `${key}` * size,
      type,
      size,
      true,
      value,
    );
}

function typedOwnKeys(array) {
  const keys = [];
  for (let index = 0, length = viewLength(array); index < length; index++) append(keys, `${index}`);
  const others = $ownKeys(array, "all");
  for (let index = 0; index < others.length; index++)
    append(keys, $ownField(others, index, "value"));
  return keys;
}

function typedGetOwnProperty(array, key) {
  if (!typedHas(array, key)) return undefined;
  return { value: typedGet(array, key), writable: true, enumerable: true, configurable: true };
}

function typedDefineOwnProperty(array, key, descriptor) {
  if (!typedHas(array, key) || "get" in descriptor || "set" in descriptor) return false;
  if (
    descriptor.configurable === false ||
    descriptor.enumerable === false ||
    descriptor.writable === false
  )
    return false;
  if ("value" in descriptor) typedSet(array, key, descriptor.value);
  return true;
}

// The length of a typed array that may be used.
function typedValidate(array) {
  if ($kind(array) !== "TypedArray") throw $error("TypeError", "Incompatible receiver");
  const length = viewLength(array);
  if (length < 0) throw $error("TypeError", "The view lies outside its buffer");
  return length;
}

function newTypedArray(type, prototype) {
  const array = $create("TypedArray", prototype);
  setElementType(array, type);
  return array;
}

function setElementType(array, type) {
  $initSlot(array, "exotic", array);
  $initSlot(array, "type", type);
  $initSlot(array, "big", type === "BigInt64" || type === "BigUint64");
}

function allocateElements(array, size, count) {
  const buffer = newBuffer(
    "ArrayBuffer",
    $builtin("ArrayBuffer.prototype"),
    count * size,
    undefined,
  );
  $initSlot(array, "buffer", buffer);
  $initSlot(array, "size", size);
  $initSlot(array, "offset", 0);
  $initSlot(array, "count", count);
  return array;
}

function typedAbstractConstructor() {
  throw $error("TypeError", "Abstract class TypedArray not directly constructable");
}

function typedConstructor(type, size, fallback, source, offset, count) {
  if (new.target === undefined) throw $error("TypeError", "The constructor requires 'new'");
  if (!$isObject(source)) source = toIndex(source);
  const prototype = prototypeFor(new.target, fallback);
  if ($kind(source) === "ArrayBuffer" || $kind(source) === "SharedArrayBuffer") {
    offset = toIndex(offset);
    if (offset % size !== 0)
      throw $error("RangeError", "The offset must be a multiple of the element size");
    // A view is made apart, so that filling a copy is not taken for a write of the given buffer.
    const view = $create("TypedArray", prototype);
    setElementType(view, type);
    return placeView(view, source, size, offset, count === undefined ? undefined : toIndex(count));
  }
  const array = newTypedArray(type, prototype);
  if (!$isObject(source)) return allocateElements(array, size, source);
  if ($kind(source) === "TypedArray") {
    allocateElements(array, size, typedValidate(source));
    checkSameContent(array, source);
  } else {
    source = typedSource(source);
    allocateElements(array, size, toLength(source.length));
  }
  for (let index = 0; index < $slot(array, "count"); index++) typedSet(array, index, source[index]);
  return array;
}

function checkSameContent(first, second) {
  if ($slot(first, "big") !== $slot(second, "big")) {
    throw $error("TypeError", "Cannot mix BigInt and other types");
  }
}

// The items of an iterable, or else the array-like itself.
function typedSource(source) {
  return getMethod(source, $wellKnown("iterator")) === undefined
    ? toObject(source)
    : iterableToList(source);
}

function typedCreate(type, values) {
  const array = $construct(type, values, type);
  const length = typedValidate(array);
  if (values.length === 1 && length < values[0]) {
    throw $error("TypeError", "The constructor gave too short an array");
  }
  return array;
}

function typedDefaultConstructor(array) {
  const type = $slot(array, "type");
  // A client's array may be of any type; these two stand for all.
  if ($isOutside(type)) return $any("boolean") ? $builtin("Uint8Array") : $builtin("BigInt64Array");
  return $builtin("%TypedArrayConstructors%")[type];
}

function typedSpeciesCreate(original, values) {
  const array = typedCreate(
    speciesConstructor(original, typedDefaultConstructor(original)),
    values,
  );
  checkSameContent(array, original);
  return array;
}

function typedFrom(source, callback, receiver) {
  if (!$isConstructor(this)) throw $error("TypeError", "Incompatible receiver");
  if (callback !== undefined && typeof callback !== "function") {
    throw $error("TypeError", "Expected a function");
  }
  const items = typedSource(source);
  const length = toLength(items.length);
  const array = typedCreate(this, [length]);
  for (let index = 0; index < length; index++) {
    array[index] =
      callback === undefined ? items[index] : $call(callback, receiver, items[index], index);
  }
  return array;
}

function typedOf(...items) {
  if (!$isConstructor(this)) throw $error("TypeError", "Incompatible receiver");
  const array = typedCreate(this, [items.length]);
  for (let index = 0; index < items.length; index++) array[index] = items[index];
  return array;
}

function typedTag() {
  const array = this;
  return $kind(array) === "TypedArray" ? `${$slot(array, "type")}Array` : undefined;
}
