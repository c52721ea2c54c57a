// Iteration that the lowering does not spell out in place.

function iterate(iterable, visit) {
  for (const value of iterable) visit(value);
}

function iterableToList(iterable) {
  const list = $create("List", null);
  let length = 0;
  for (const value of iterable) list[length++] = value;
  return list;
}

function iteratorOpen(iterable) {
  if ($isOutside(iterable)) return iteratorOfOutside(iterable);
  const iterator = iterable[$wellKnown("iterator")]();
  if (!$isObject(iterator)) throw $error("TypeError", "The iterator is not an object");
  return iterator;
}

// A client's iterator is assumed to have no effects, so it is not called. Loading the method runs
// the program's own.
function iteratorOfOutside(iterable) {
  iterable[$wellKnown("iterator")];
  const step = () => {
    $readState(iterable);
    return { value: iterable[$any("number")], done: $any("boolean") };
  };
  const maybe = $any("boolean") ? step : undefined;
  return { next: step, return: maybe, throw: maybe };
}

function asyncIteratorOpen(iterable) {
  if ($isOutside(iterable)) return iteratorOfOutside(iterable);
  const method = iterable[$wellKnown("asyncIterator")];
  if (method === undefined || method === null) return asyncIteratorFromSync(iteratorOpen(iterable));
  const iterator = $call(method, iterable);
  if (!$isObject(iterator)) throw $error("TypeError", "The iterator is not an object");
  return iterator;
}

function asyncIteratorFromSync(iterator) {
  const next = iterator.next;
  return {
    next: (...values) => asyncIteratorStep(iterator, next, values, "next"),
    return: (...values) => asyncIteratorStep(iterator, undefined, values, "return"),
    throw: (...values) => asyncIteratorStep(iterator, undefined, values, "throw"),
  };
}

// Calls a method of a synchronous iterator, and awaits the value in its result.
function asyncIteratorStep(iterator, next, values, mode) {
  const promise = newPromise();
  try {
    const method = mode === "next" ? next : iterator[mode];
    if (mode !== "next" && (method === undefined || method === null)) {
      if (mode === "return") {
        resolvePromise(promise, { value: values[0], done: true });
        return promise;
      }
      iterator.return?.();
      throw $error("TypeError", "The iterator does not provide a 'throw' method");
    }
    const result = $apply(method, iterator, values);
    if (!$isObject(result)) throw $error("TypeError", "The iterator result is not an object");
    const done = !!result.done;
    awaitValue(result.value, (value) => resolvePromise(promise, { value, done }), (reason) => {
      try {
        if (!done && mode !== "return") iterator.return?.();
      } catch {
        // The rejection wins over what closing throws.
      }
      rejectPromise(promise, reason);
    });
  } catch (error) {
    rejectPromise(promise, error);
  }
  return promise;
}

// The keys that a for-in loop visits, as a List.
function forInKeys(value) {
  "lists keys";
  const keys = $create("List", null);
  if (value === undefined || value === null) return keys;
  if ($exact()) return forInExactKeys(toObject(value), keys);
  const any = $any("number");
  for (let link = $isObject(value) ? value : toObject(value); link !== null; ) {
    const exotic = $slot(link, "exotic");
    if (!$isObject(exotic) || $isOutside(exotic)) {
      const own = $ownKeys(link, "enumerable");
      if (own.length !== 0) keys[any] = $ownField(own, any, "value");
      link = $getPrototype(link);
    } else {
      const own = enumerableKeys(exotic, "enumerable");
      if ($any("boolean")) keys[any] = $ownField(own, any, "value");
      link = getPrototypeOf(exotic);
    }
  }
  return keys;
}

// A key that is not enumerable still hides the same key further up the chain.
function forInExactKeys(object, keys) {
  const seen = $create("Object", null);
  for (let link = object; link !== null; link = getPrototypeOf(link)) {
    const own = ownKeys(link);
    for (let index = 0; index < own.length; index++) {
      const key = own[index];
      if (typeof key === "symbol" || $hasOwn(seen, key)) continue;
      seen[key] = true;
      if (isEnumerable(link, key)) keys[keys.length] = key;
    }
  }
  return keys;
}

// A key that was deleted before its turn is skipped. Only own keys are asked for, as no trap but
// those of forInKeys may run.
function forInStillHas(value, key) {
  for (let link = toObject(value); link !== null; link = $getPrototype(link)) {
    if ($slot(link, "exotic") !== undefined || $hasOwn(link, key)) return true;
  }
  return false;
}
