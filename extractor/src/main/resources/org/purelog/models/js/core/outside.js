// What a client can do, through built-in methods, to an object that a library has handed out.

function useFromOutside(object, outside) {
  const any = $any("number");
  if ($kind(object) === "Object" || $kind(object) === "Array" || $kind(object) === "Function")
    return;
  if (
    $kind(object) === "Map" ||
    $kind(object) === "Set" ||
    $kind(object) === "WeakMap" ||
    $kind(object) === "WeakSet"
  ) {
    $writeState(object);
    const keys = $slot(object, "keys");
    const values = $slot(object, "values");
    handOut(outside, keys[any]);
    handOut(outside, values[any]);
    keys[any] = outside;
    values[any] = outside;
  } else if ($kind(object) === "Promise") {
    handOut(outside, $slot(object, "values")[any]);
    handOut(outside, $slot(object, "reasons")[any]);
  } else if (
    $kind(object) === "Date" ||
    $kind(object) === "ArrayBuffer" ||
    $kind(object) === "SharedArrayBuffer"
  ) {
    $writeState(object);
  } else if ($kind(object) === "TypedArray" || $kind(object) === "DataView") {
    handOut(outside, $slot(object, "buffer"));
  } else if ($kind(object) === "Holder") {
    $writeState(object);
    handOut(outside, $slot(object, "items")[any]);
    handOut(outside, $slot(object, "target"));
    $slot(object, "items")[any] = outside;
  } else if ($kind(object) === "WeakRef") {
    handOut(outside, $slot(object, "target"));
  } else if ($kind(object) === "FinalizationRegistry") {
    $call(finalizationRegister, object, outside, outside);
  } else if ($kind(object) === "Proxy" || $kind(object) === "CallableProxy") {
    // Between them, the traps and the target see and give all that passes through the proxy.
    handOut(outside, $slot(object, "target"));
    handOut(outside, $slot(object, "handler"));
  } else if ($kind(object) === "Generator") {
    if ($any("boolean")) handOut(outside, $call(generatorNext, object, outside));
    else if ($any("boolean")) handOut(outside, $call(generatorReturn, object, outside));
    else handOut(outside, $call(generatorThrow, object, outside));
  } else if ($kind(object) === "AsyncGenerator") {
    if ($any("boolean")) handOut(outside, $call(asyncGeneratorNext, object, outside));
    else if ($any("boolean")) handOut(outside, $call(asyncGeneratorReturn, object, outside));
    else handOut(outside, $call(asyncGeneratorThrow, object, outside));
  } else if ($kind(object) === "ArrayIterator") {
    handOut(outside, $call(arrayIteratorNext, object));
  } else if ($kind(object) === "MapIterator" || $kind(object) === "SetIterator") {
    handOut(outside, $call(collectionIteratorNext, object, $kind(object)));
  } else if ($kind(object) === "RegExpStringIterator") {
    handOut(outside, $call(regExpIteratorNext, object));
  } else {
    $writeState(object);
  }
}

// A slot, because a property would count as one that the program may have replaced anywhere.
function handOut(outside, value) {
  $setSlot(outside, "held", value);
}

// The methods that a value from outside may have, as tables/outside.models lists them.

function writeReceiver() {
  writeView(this);
}

function writeFirstArgument(target) {
  writeView(target);
}

function writeSecondArgument(source, target) {
  writeView(target);
}

function callSecondArgument(items, callback, receiver) {
  if (typeof callback === "function") $call(arrayFrom, undefined, items, callback, receiver);
}

// What `slice` gives of a Buffer is a view, and the machine notes in this slot of what.
function writeView(bytes) {
  $writeState(bytes);
  $writeState($slot(bytes, "viewed"));
}

// The program's own code, run on an outside object that may be one of its own. The machine puts
// that code, or those objects, in the slot that has the name of the function.

function runConversions() {
  $call($slot(this, "runConversions"), this, $any("string"));
}

function runIterators() {
  const iterator = $call($slot(this, "runIterators"), this);
  while ($any("boolean")) {
    const result = iterator.next();
    (result.done, result.value);
  }
  iterator.return?.();
}

function useUpIterators() {
  $writeState($slot(this, "useUpIterators"));
}

function runGetters() {
  $call($slot(this, "runGetters"), this);
}

function runEnumerableGetters() {
  $call($slot(this, "runEnumerableGetters"), this);
}

function runUnnamedGetters() {
  $call($slot(this, "runUnnamedGetters"), this);
}

function runSpecies() {
  const species = $slot(this, "runSpecies")[$wellKnown("species")];
  new species($any("boolean") ? $any("number") : $slot(this, "buffer"));
}

function callDetached(self, first, second, third, fourth) {
  $call($slot(this, "callDetached"), self, first, second, third, fourth, fourth, fourth);
}

function callDetachedBuiltins(self, first, second, third, fourth) {
  $call($slot(this, "callDetachedBuiltins"), self, first, second, third, fourth, fourth, fourth);
}

// The traps that write are left out, since a write makes a procedure anyway.
function runTraps() {
  const proxy = $slot(this, "runTraps");
  const key = $any("string|symbol");
  if ($any("boolean")) proxy[key];
  else if ($any("boolean")) key in proxy;
  else if ($any("boolean")) proxyOwnKeys(proxy);
  else if ($any("boolean")) proxyGetOwnProperty(proxy, key);
  else if ($any("boolean")) proxyGetPrototypeOf(proxy);
  else proxyIsExtensible(proxy);
}
