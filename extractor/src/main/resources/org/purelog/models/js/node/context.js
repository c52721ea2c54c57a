// node:async_hooks. A storage is of kind Holder, and has every store that it was ever given.

function storageRun(id, store, callback, ...values) {
  $call(storageEnter, this, id, store);
  return $apply(callback, null, values);
}

function storageExit(id, callback, ...values) {
  $call(storageEnter, this, id, undefined);
  return $apply(callback, null, values);
}

function storageEnter(id, store) {
  hostEnter(id);
  $writeState(this);
  $slot(this, "items")[$any("number")] = store;
}

// Which store is current depends on who scheduled the running job.
function storageGet(id) {
  hostEnter(id);
  $environment(id);
  $readState(this);
  return $slot(this, "items")[$any("number")];
}

function storageConstructor(id, options) {
  hostEnter(id);
  if (new.target === undefined) throw hostError();
  const storage = newHolder(new.target.prototype);
  if ($isObject(options)) $slot(storage, "items")[$any("number")] = options.defaultValue;
  return storage;
}

function resourceRun(id, callback, receiver, ...values) {
  hostEnter(id);
  return $apply(callback, receiver, values);
}

function resourceBind(id, callback, second, third) {
  hostEnter(id);
  $environment(id);
  if (typeof callback !== "function") throw hostBadArgument(callback);
  const bound = function (...values) {
    return $apply(callback, $any("boolean") ? this : $any("boolean") ? second : third, values);
  };
  $defineData(bound, "length", (callback.name, callback.length), false, false, true);
  return bound;
}

function storageSnapshot(id) {
  hostEnter(id);
  $environment(id);
  return (callback, ...values) => $apply(callback, undefined, values);
}
