// The values that the types of a table's row stand for.

// "error": it may be of any class, and have any fields.
function hostError() {
  "makes error";
  const prototype = $ownField($builtin("%HostErrorClasses%"), $any("number"), "value");
  const error = $create("Error", prototype);
  $defineData(error, $any("string"), $any("null|boolean|number|string"), true, true, true);
  return error;
}

// The error for an argument of the wrong type, whose message shows that argument.
function hostBadArgument(value) {
  if ($exact()) return $error("TypeError", "An argument is of the wrong type");
  if ($isObject(value) && !$isOutside(value)) hostInspect(value, false);
  return hostError();
}

// Node checks the types of some arguments.
function hostCheck(first, second) {
  if ($any("boolean")) throw hostBadArgument($any("boolean") ? first : second);
}

// Why something that was under way has failed: an error, or what the program has ended it with.
function hostReason() {
  "shared";
  const given = $builtin("%Reasons%")[$any("number")];
  return given === undefined || $any("boolean") ? hostError() : given;
}

function hostMayFailWith(reason) {
  if (reason !== undefined && reason !== null) $builtin("%Reasons%")[$any("number")] = reason;
}

// "any": no table lists this member, so it is unknown code's.
function hostAny() {
  return $builtin("%host%").value;
}

// What a container holds if its type does not say.
function hostValue() {
  return $any("boolean") ? hostData() : $any("undefined|null|boolean|number|string");
}

// "fresh": a new array or plain object that holds primitives, and more of the same.
function hostData() {
  const object = {};
  const array = [];
  const data = $any("boolean") ? object : array;
  const value = $any("boolean") ? data : $any("null|boolean|number|string");
  $defineData(object, $any("string"), value, true, true, true);
  $defineData(array, $any("number"), value, true, true, true);
  return data;
}

// "new" and "constructor": an object whose state is hidden behind its methods.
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
  if (inheritsFrom(object, $builtin("URL.prototype"))) urlAddParameters(object);
  return object;
}

function hostArray(element) {
  const array = [];
  $defineData(array, $any("number"), element, true, true, true);
  return array;
}

function hostRecord(field) {
  const record = {};
  $defineData(record, $any("string"), field, true, true, true);
  return record;
}

// It shares the host's list of reasons, since the program may add to that before it fails.
function hostPromise(value) {
  const promise = $create("Promise", $builtin("Promise.prototype"));
  $initSlot(promise, "values", newList());
  $initSlot(promise, "reasons", $builtin("%Reasons%"));
  $slot(promise, "values")[$any("number")] = value;
  rejectPromise(promise, hostError());
  return promise;
}

function hostIterator(item) {
  return $call($builtin("Array.prototype.values"), hostArray(item));
}

// "same": any of the objects that calls of this function have made.
function hostSame(id, value) {
  if (!$isObject(value)) return value;
  const given = $builtin("%Given%");
  if ($any("boolean")) given[id] = value;
  return $ownField(given, id, "value");
}
