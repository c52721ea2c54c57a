// structuredClone.

function hostStructuredClone(value, options) {
  if ($isObject(options) && options.transfer !== undefined) {
    iterate(options.transfer, (buffer) => $call(bufferTransfer, buffer, true));
  }
  if (!$exact() && $any("boolean")) throw hostError();
  return cloneValue(value, newList());
}

// The abstract machine ends the recursion by itself, and so needs no record of the copies.
function cloneValue(value, copies) {
  "walks";
  if (typeof value === "function" || typeof value === "symbol") throw cloneError();
  if (!$isObject(value)) return value;
  if (!$exact() && $any("boolean")) return cloneShell(value, copies);
  if ($exact() && hashKey(value) in copies) return copies[hashKey(value)];
  const copy = cloneShell(value, copies);
  if ($exact()) copies[hashKey(value)] = copy;
  if ($kind(value) === "Map" || $kind(value) === "Set") {
    const kind = $kind(value) === "Map" ? "Map" : "Set";
    $call(collectionForEach, value, kind, (item, key) => {
      $call(
        collectionPut,
        copy,
        kind,
        kind === "Map",
        cloneValue(key, copies),
        cloneValue(item, copies),
      );
    });
  } else if ($kind(copy) === "Object" || $kind(copy) === "Array") {
    const keys = $ownKeys(value, "enumerable");
    for (let index = 0; index < keys.length; index++) {
      const key = $ownField(keys, index, "value");
      $defineData(copy, key, cloneValue($element(value, key), copies), true, true, true);
    }
  }
  return copy;
}

function cloneError() {
  "makes error";
  const error = newError($builtin("DOMException.prototype"), "The value could not be cloned");
  $defineData(error, "name", "DataCloneError", true, false, true);
  $defineData(error, "code", 25, true, false, true);
  return error;
}

// A copy of an object without its properties and entries.
function cloneShell(value, copies) {
  if ($kind(value) === "Object" || $kind(value) === "Arguments") return {};
  if ($kind(value) === "Array") return newArray(+value.length);
  if ($kind(value) === "Map") return newCollection("Map", $builtin("Map.prototype"));
  if ($kind(value) === "Set") return newCollection("Set", $builtin("Set.prototype"));
  if ($kind(value) === "Date") return new ($builtin("Date"))(value);
  if ($kind(value) === "RegExp")
    return regExpLiteral(`${$slot(value, "source")}`, `${$slot(value, "flags")}`);
  if ($kind(value) === "TypedArray") {
    if ($isOutside(value)) return cloneOutsideView(value);
    const shared = $kind($slot(value, "buffer")) === "SharedArrayBuffer";
    return shared ? $call(typedSubarray, value) : typedCopy(value);
  }
  if ($kind(value) === "ArrayBuffer") {
    if (!$isOutside(value)) return $call($builtin("ArrayBuffer.prototype.slice"), value);
    $readState(value);
    const prototype = $builtin("ArrayBuffer.prototype");
    return newBuffer("ArrayBuffer", prototype, $any("number"), $any("number|undefined"));
  }
  if ($kind(value) === "SharedArrayBuffer") {
    if ($isOutside(value)) return cloneSharedMemory(value);
    // The clone is another object over the same memory, so it stands for both.
    if ($exact() || $any("boolean")) return value;
    return $call($builtin("SharedArrayBuffer.prototype.slice"), value);
  }
  if ($kind(value) === "DataView") {
    const view = $create("DataView", $builtin("DataView.prototype"));
    return placeView(
      view,
      cloneValue($slot(value, "buffer"), copies),
      1,
      +$slot(value, "offset"),
      viewLength(value),
    );
  }
  if ($kind(value) === "Error") {
    const error = newError(cloneErrorPrototype(value.name), `${value.message}`);
    if ($hasOwn(value, "cause"))
      $defineData(error, "cause", cloneValue(value.cause, copies), true, false, true);
    return error;
  }
  // Hosts differ on which of their own objects can be cloned.
  if (($kind(value) === "Host" || $kind(value) === "HostObject") && !$isOutside(value))
    return $unknown("structuredClone", value);
  const primitive = $slot(value, "value");
  if (primitive === undefined || typeof primitive === "symbol" || $isObject(primitive))
    throw cloneError();
  return toObject(primitive);
}

// A client's value stands for all its data, so it must not stand for the clone too.
function cloneSharedMemory(original) {
  const prototype = $builtin("SharedArrayBuffer.prototype");
  const clone = newBuffer("SharedArrayBuffer", prototype, $any("number"), $any("number|undefined"));
  $initSlot(clone, "original", original);
  return clone;
}

// One object stands for the copies of every element type, and one for the views on shared memory.
function cloneOutsideView(original) {
  const prototype = $builtin("%TypedArrayConstructors%")[$any("string")].prototype;
  $readState(original);
  if ($any("boolean")) {
    const copy = $create("TypedArray", prototype);
    setElementType(copy, $any("string"));
    return allocateElements(copy, $any("number"), $any("number"));
  }
  const view = $create("TypedArray", prototype);
  setElementType(view, $any("string"));
  return placeView(view, $slot(original, "buffer"), $any("number"), $any("number"), $any("number"));
}

function cloneErrorPrototype(name) {
  if (name === "TypeError") return $builtin("TypeError.prototype");
  if (name === "RangeError") return $builtin("RangeError.prototype");
  if (name === "SyntaxError") return $builtin("SyntaxError.prototype");
  if (name === "ReferenceError") return $builtin("ReferenceError.prototype");
  if (name === "EvalError") return $builtin("EvalError.prototype");
  return name === "URIError" ? $builtin("URIError.prototype") : $builtin("Error.prototype");
}
