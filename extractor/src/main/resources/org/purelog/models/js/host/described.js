// What the clauses of a table's row mean, for functions that are described only by their effects.
// The values that such a function gives are made in values.js.

// What the concrete machine cannot compute stops it by name; elsewhere such a function may fail.
function hostEnter(id) {
  if ($exact()) $compute(id, "undefined");
  else if ($any("boolean")) throw hostError();
  // Node makes and decodes buffers everywhere, with the methods that they have at the time.
  if ($slot($builtin("Buffer"), "replaced") || $slot($builtin("Buffer.prototype"), "replaced"))
    $unknown(id);
}

function hostFail() {
  "shared";
  throw hostError();
}

// "uses": the machine fills the slot when the program puts code of its own on the object.
function hostUse(object, id) {
  if ($slot(object, "replaced")) $unknown(id);
}

// "reads" of an argument: all that it holds, by whatever means a host has of finding that out.
function hostRead(value) {
  if (typeof value === "function" && $any("boolean")) (value.name, `${value}`);
  hostWalk(value, hostLookInto);
}

// Converts an object, iterates over it, or gets any property of it, own or inherited. What it finds
// is given back, to be looked into in turn.
function hostLookInto(object) {
  if ($any("boolean")) return `${object}`;
  if ($any("boolean")) return +object;
  if ($kind(object) === "TypedArray" || $kind(object) === "Host") return;
  if ($any("boolean") || $isOutside(object)) return object[$any("string")];
  if ($any("boolean")) return object[$any("symbol")];
  if ($any("boolean")) return object.constructor?.name;
  if ($kind(object) === "Array" || $kind(object) === "Map" || $kind(object) === "Set") return;
  const iterate = object[$wellKnown("asyncIterator")];
  if (typeof iterate === "function" && !$isOutside(iterate))
    return $unknown("the host's use of an asynchronous iterator", object);
  if (typeof object[$wellKnown("iterator")] !== "function") return;
  for (const item of object) if ($any("boolean")) return item;
}

// Reads all that a value holds, at any depth. It calls back with each object, and also goes on with
// what the callback gives.
function hostWalk(value, visit) {
  "walks";
  while ($any("boolean")) {
    const object = value;
    if (typeof object !== "object" || object === null) continue;
    $readState(object);
    if ($any("boolean")) value = visit(object);
    else if ($kind(object) === "Host") hostLookAtOwn(object);
    else if ($any("boolean"))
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

// An object of the host shows its state. One from outside may be of any kind, and so comes here too.
function hostLookAtOwn(object) {
  if (!$isOutside(object)) $environment("an object of the host");
}

// "writes": the object's state and any of its properties, which may get primitives.
function hostWrite(object) {
  if ($kind(object) === "TypedArray" || $kind(object) === "DataView")
    return $writeState($slot(object, "buffer"));
  $writeState(object);
  if ($kind(object) === "HostObject") return $writeState($slot(object, "owner"));
  if ($kind(object) === "Host") return;
  const key = $kind(object) === "Array" ? $any("number") : $any("string");
  if ($any("boolean")) $set(object, key, $any("undefined|null|boolean|number|string"), object);
  else $delete(object, key);
}

// "keeps results".
function hostKeep(id, value) {
  if ($isObject(value)) $unknown(id, value);
}

// A callback whose arguments the row does not list gets any of the function's own inputs, their
// elements or new data.
function hostCall(callback, receiver, given) {
  const values = newList();
  const input = $any("boolean") ? receiver : given[$any("number")];
  values[$any("number")] = hostValue();
  if (typeof input !== "function") {
    values[$any("number")] =
      $kind(input) === "Array" && $any("boolean") ? input[$any("number")] : input;
  }
  return $apply(callback, values[$any("number")], values);
}

// The `this` of a callback whose arguments the row lists.
function hostReceiver(receiver, given) {
  const argument = given[$any("number")];
  if ($any("boolean") || typeof argument === "function") return receiver;
  return $any("boolean") ? argument : undefined;
}

// "listens".
function hostListen(listener) {
  $builtin("%Listeners%")[$any("number")] = listener;
  enqueueJob(listener);
}

// "reacts". Some hosts report what a listener throws, and others pass it on.
function hostReact() {
  "shared";
  while ($any("boolean")) {
    const listener = $builtin("%Listeners%")[$any("number")];
    try {
      if (listener !== undefined) listener();
    } catch (error) {
      if ($any("boolean")) throw error;
    }
  }
}

// An instance of a subclass is one more object of a merged family, which so gains that prototype.
function hostDerive(family, type, newTarget) {
  if (newTarget !== undefined && newTarget !== type) $setPrototype(family, newTarget.prototype);
}
