// What the clauses of a table's row mean, for functions that are described only by their effects.

// What the concrete machine cannot compute stops it by name; elsewhere such a function may fail.
function hostEnter(id) {
  if ($exact()) $compute(id, "undefined");
  else if ($any("boolean")) throw hostError();
}

function hostError() {
  const prototype = $any("boolean")
    ? $builtin("Error.prototype")
    : $any("boolean")
      ? $builtin("TypeError.prototype")
      : $builtin("RangeError.prototype");
  const error = $create("Error", prototype);
  $defineData(error, $any("string"), $any("string|number"), true, true, true);
  return error;
}

// "reads": the value and all that it holds, and whatever converting it to a primitive does.
function hostRead(value) {
  if ($isObject(value) && $any("boolean")) (`${value}`, +value);
  hostWalk(value, doNothing);
}

// Reads all that a value holds, at any depth, and calls back with each object.
function hostWalk(value, visit) {
  while ($any("boolean")) {
    const object = value;
    if (typeof object !== "object" || object === null) continue;
    visit(object);
    $readState(object);
    if ($any("boolean"))
      value = $element(
        object,
        $ownField(enumerableKeys(object, "enumerableAll"), $any("number"), "value"),
      );
    else if ($kind(object) === "Array") +object.length;
    else if ($kind(object) === "TypedArray" || $kind(object) === "DataView")
      value = $slot(object, "buffer");
    else if ($kind(object) === "HostObject") value = $slot(object, "owner");
    else if ($kind(object) === "Map" || $kind(object) === "Set") {
      value = ($any("boolean") ? $slot(object, "keys") : $slot(object, "values"))[$any("number")];
    }
  }
}

// "writes": the object's state and any of its properties, which may get primitives.
function hostWrite(object) {
  if (!$isObject(object)) return;
  if ($kind(object) === "TypedArray" || $kind(object) === "DataView")
    return $writeState($slot(object, "buffer"));
  $writeState(object);
  if ($kind(object) === "HostObject") return $writeState($slot(object, "owner"));
  const key = $kind(object) === "Array" ? $any("number") : $any("string");
  if ($any("boolean")) $set(object, key, $any("undefined|null|boolean|number|string"), object);
  else $delete(object, key);
}

// "calls": any number of times, with any of the function's own inputs, their elements or new data.
function hostCall(callback, receiver, given) {
  if (typeof callback !== "function") return;
  const values = newList();
  const input = $any("boolean") ? receiver : given[$any("number")];
  values[$any("number")] = $any("boolean")
    ? $any("undefined|null|boolean|number|string")
    : hostData();
  if (typeof input !== "function") {
    values[$any("number")] =
      $kind(input) === "Array" && $any("boolean") ? input[$any("number")] : input;
  }
  while ($any("boolean")) $apply(callback, values[$any("number")], values);
}

// "returns fresh": a new array or plain object that holds primitives, and more of the same.
function hostData() {
  const object = {};
  const array = [];
  const data = $any("boolean") ? object : array;
  const value = $any("boolean") ? data : $any("null|boolean|number|string");
  $defineData(object, $any("string"), value, true, true, true);
  $defineData(array, $any("number"), value, true, true, true);
  return data;
}

// "returns new" and "constructor": an object whose state is hidden behind its methods.
function hostObject(prototype) {
  if (
    prototype === $builtin("Buffer.prototype") ||
    prototype === $builtin("Uint8Array.prototype")
  ) {
    return allocateElements(newTypedArray("Uint8", prototype), 1, $any("number"));
  }
  const object = $create(
    "HostObject",
    $isObject(prototype) ? prototype : $builtin("Object.prototype"),
  );
  $initSlot(object, "owner", undefined);
  return object;
}

// "returns promise": one that settles with a primitive or new data, or fails with a new error.
function hostPromise() {
  const promise = newPromise();
  resolvePromise(
    promise,
    $any("boolean") ? hostData() : $any("undefined|null|boolean|number|string"),
  );
  rejectPromise(promise, hostError());
  return promise;
}

// "returns iterator": one over primitives or new data.
function hostIterator() {
  const items = [];
  items[$any("number")] = $any("boolean") ? hostData() : $any("null|boolean|number|string");
  return $call($builtin("Array.prototype.values"), items);
}
