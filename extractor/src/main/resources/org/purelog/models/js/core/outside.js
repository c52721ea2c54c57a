// What a client can do, through built-in methods, to an object that a library has handed out.

function useFromOutside(object, outside) {
  const any = $any("number");
  if ($kind(object) === "Object" || $kind(object) === "Array" || $kind(object) === "Function") return;
  if ($kind(object) === "Map" || $kind(object) === "Set" || $kind(object) === "WeakMap" || $kind(object) === "WeakSet") {
    $writeState(object);
    const keys = $slot(object, "keys");
    const values = $slot(object, "values");
    outside.key = keys[any];
    outside.value = values[any];
    keys[any] = outside;
    values[any] = outside;
  } else if ($kind(object) === "Promise") {
    outside.value = $slot(object, "values")[any];
    outside.reason = $slot(object, "reasons")[any];
  } else if ($kind(object) === "Date" || $kind(object) === "ArrayBuffer" || $kind(object) === "SharedArrayBuffer") {
    $writeState(object);
  } else if ($kind(object) === "TypedArray" || $kind(object) === "DataView") {
    outside.buffer = $slot(object, "buffer");
  } else if ($kind(object) === "WeakRef") {
    outside.target = $slot(object, "target");
  } else if ($kind(object) === "FinalizationRegistry") {
    $call(finalizationRegister, object, outside, outside);
  } else if ($kind(object) === "Proxy" || $kind(object) === "CallableProxy") {
    // Between them, the traps and the target see and give all that passes through the proxy.
    outside.target = $slot(object, "target");
    outside.handler = $slot(object, "handler");
  } else if ($kind(object) === "Generator") {
    if ($any("boolean")) outside.result = $call(generatorNext, object, outside);
    else if ($any("boolean")) outside.result = $call(generatorReturn, object, outside);
    else outside.result = $call(generatorThrow, object, outside);
  } else if ($kind(object) === "AsyncGenerator") {
    if ($any("boolean")) outside.result = $call(asyncGeneratorNext, object, outside);
    else if ($any("boolean")) outside.result = $call(asyncGeneratorReturn, object, outside);
    else outside.result = $call(asyncGeneratorThrow, object, outside);
  } else if ($kind(object) === "ArrayIterator") {
    outside.result = $call(arrayIteratorNext, object);
  } else if ($kind(object) === "MapIterator" || $kind(object) === "SetIterator") {
    outside.result = $call(collectionIteratorNext, object, $kind(object));
  } else if ($kind(object) === "RegExpStringIterator") {
    outside.result = $call(regExpIteratorNext, object);
  } else {
    $writeState(object);
  }
}
