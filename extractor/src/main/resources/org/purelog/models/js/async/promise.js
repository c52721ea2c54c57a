// Promises. On the abstract machine a promise is only the values and the reasons that it may settle
// with, and a reaction is a job that reads them, so different promises share nothing.

function newPromise() {
  const promise = $create("Promise", $builtin("Promise.prototype"));
  $initSlot(promise, "values", $create("List", null));
  $initSlot(promise, "reasons", $create("List", null));
  return promise;
}

function settlePromise(promise, outcome, value) {
  $slot(promise, outcome)[0] = value;
  const reactions = $slot(promise, "reactions");
  $setSlot(promise, "reactions", undefined);
  for (let index = 0; reactions !== undefined && index < reactions.length; index++)
    enqueueJob(reactions[index]);
}

function rejectPromise(promise, reason) {
  if ($exact()) settlePromise(promise, "reasons", reason);
  else $slot(promise, "reasons")[$any("number")] = reason;
}

function resolvePromise(promise, value) {
  if ($isOutside(value)) {
    // What a client's promise settles with is the client's too.
    $slot(promise, "values")[$any("number")] = value;
    $slot(promise, "reasons")[$any("number")] = value;
    return;
  }
  let then;
  if ($isObject(value)) {
    if (value === promise)
      rejectPromise(promise, $error("TypeError", "A promise cannot be resolved with itself"));
    if ($exact() && value === promise) return;
    try {
      then = value.then;
    } catch (error) {
      return rejectPromise(promise, error);
    }
    if (typeof then === "function") return followThenable(promise, value, then);
  }
  if ($exact()) settlePromise(promise, "values", value);
  else $slot(promise, "values")[$any("number")] = value;
}

function followThenable(promise, thenable, then) {
  // A "then" that outside code has put on an object is treated like that of its own promises.
  if ($isOutside(then)) {
    $slot(promise, "values")[$any("number")] = then;
    $slot(promise, "reasons")[$any("number")] = then;
    return;
  }
  if (!$exact() && then === $builtin("Promise.prototype.then")) {
    if ($kind(thenable) !== "Promise")
      return rejectPromise(promise, $error("TypeError", "Incompatible receiver"));
    if (thenable.constructor?.[$wellKnown("species")] === $builtin("Promise")) {
      return subscribe(
        thenable,
        (value) => ($slot(promise, "values")[$any("number")] = value),
        (reason) => rejectPromise(promise, reason),
      );
    }
  }
  enqueueJob(() => {
    const resolvers = newResolvers(promise, false);
    try {
      $call(then, thenable, resolvers.resolve, resolvers.reject);
    } catch (error) {
      (0, resolvers.reject)(error);
    }
  });
}

// Only the pair that the program gets from the constructor counts as writing the promise.
function newResolvers(promise, visible) {
  const state = $exact() ? newList() : undefined;
  return {
    promise,
    resolve: anonymous((value) => {
      if ($exact() && state.length++ > 0) return;
      if (visible) $writeState(promise);
      resolvePromise(promise, value);
    }),
    reject: anonymous((reason) => {
      if ($exact() && state.length++ > 0) return;
      if (visible) $writeState(promise);
      rejectPromise(promise, reason);
    }),
  };
}

function subscribe(promise, onFulfilled, onRejected) {
  const values = $slot(promise, "values");
  const reasons = $slot(promise, "reasons");
  const job = () => {
    const index = $exact() ? 0 : $any("number");
    if ($exact() ? values.length > 0 : $any("boolean"))
      onFulfilled($ownField(values, index, "value"));
    else onRejected($ownField(reasons, index, "value"));
  };
  if (!$exact() || values.length + reasons.length > 0) return enqueueJob(job);
  const reactions = $slot(promise, "reactions") ?? newList();
  $setSlot(promise, "reactions", reactions);
  reactions[reactions.length] = job;
}

// Gives the promise that is waited for, if the value needs one.
function awaitValue(value, onFulfilled, onRejected) {
  if ($isOutside(value)) {
    $readState(value);
    enqueueJob(() => ($any("boolean") ? onFulfilled(value) : onRejected(value)));
    return value;
  }
  if (!$isObject(value)) return enqueueJob(() => onFulfilled(value));
  if ($kind(value) === "Promise") $readState(value);
  const promise = promiseResolve($builtin("Promise"), value);
  subscribe(promise, onFulfilled, onRejected);
  return promise;
}

function promiseResolve(type, value) {
  if (!$isOutside(value) && $kind(value) === "Promise" && value.constructor === type) return value;
  if (type !== $builtin("Promise")) {
    const capability = newCapability(type);
    (0, capability.resolve)(value);
    return capability.promise;
  }
  const promise = newPromise();
  resolvePromise(promise, value);
  return promise;
}

function newCapability(type) {
  if (type === $builtin("Promise")) return newResolvers(newPromise(), false);
  if (!$isConstructor(type)) throw $error("TypeError", "The receiver is not a constructor");
  const capability = newList();
  capability.promise = new type((resolve, reject) => {
    if (capability.resolve !== undefined || capability.reject !== undefined) {
      throw $error("TypeError", "The executor was already called");
    }
    capability.resolve = resolve;
    capability.reject = reject;
  });
  if (typeof capability.resolve !== "function" || typeof capability.reject !== "function") {
    throw $error("TypeError", "Expected a function");
  }
  return capability;
}

function promiseConstructor(executor) {
  if (new.target === undefined) throw $error("TypeError", "The constructor requires 'new'");
  if (typeof executor !== "function") throw $error("TypeError", "Expected a function");
  const promise = $create("Promise", prototypeFor(new.target, $builtin("Promise.prototype")));
  $initSlot(promise, "values", $create("List", null));
  $initSlot(promise, "reasons", $create("List", null));
  const resolvers = newResolvers(promise, true);
  try {
    executor(resolvers.resolve, resolvers.reject);
  } catch (error) {
    (0, resolvers.reject)(error);
  }
  return promise;
}

function promiseThen(onFulfilled, onRejected) {
  const promise = this;
  if ($kind(promise) !== "Promise") throw $error("TypeError", "Incompatible receiver");
  $readState(promise);
  const plain = $builtin("Promise");
  const type = speciesConstructor(promise, plain);
  const capability = type === plain ? undefined : newCapability(type);
  const derived = capability === undefined ? newPromise() : capability.promise;
  const react = (handler, value) => {
    try {
      value = handler(value);
    } catch (error) {
      return capability === undefined
        ? rejectPromise(derived, error)
        : (0, capability.reject)(error);
    }
    return capability === undefined
      ? resolvePromise(derived, value)
      : (0, capability.resolve)(value);
  };
  subscribe(
    promise,
    (value) => react(typeof onFulfilled === "function" ? onFulfilled : anonymous, value),
    (reason) => react(typeof onRejected === "function" ? onRejected : rethrow, reason),
  );
  return derived;
}

function rethrow(error) {
  throw error;
}

// Invokes "then". A client's promise is taken to have the built-in one.
function invokeThen(promise, onFulfilled, onRejected) {
  const then = promise.then;
  return $call($isOutside(then) ? promiseThen : then, promise, onFulfilled, onRejected);
}

function promiseCatch(onRejected) {
  return invokeThen(this, undefined, onRejected);
}

function promiseFinally(onFinally) {
  if (!$isObject(this)) throw $error("TypeError", "Incompatible receiver");
  const type = speciesConstructor(this, $builtin("Promise"));
  if (typeof onFinally !== "function") return invokeThen(this, onFinally, onFinally);
  return invokeThen(
    this,
    (value) => promiseResolve(type, onFinally()).then(() => value),
    (reason) => promiseResolve(type, onFinally()).then(() => rethrow(reason)),
  );
}

function promiseStaticResolve(value) {
  if (!$isObject(this)) throw $error("TypeError", "Incompatible receiver");
  // A client's promise is given back as it is.
  return $isOutside(value) && $any("boolean") ? value : promiseResolve(this, value);
}

function promiseStaticReject(reason) {
  const capability = newCapability(this);
  (0, capability.reject)(reason);
  return capability.promise;
}

function promiseWithResolvers() {
  const capability =
    this === $builtin("Promise") ? newResolvers(newPromise(), true) : newCapability(this);
  return { promise: capability.promise, resolve: capability.resolve, reject: capability.reject };
}

function promiseCombine(name, promises) {
  const type = this;
  const capability = newCapability(type);
  const resolve = capability.resolve;
  const reject = capability.reject;
  const results = newList();
  results.waiting = 1;
  const finish = () => {
    if ($exact() ? --results.waiting > 0 : $any("boolean")) return undefined;
    const array = arrayFromList(results);
    if (name !== "any") return resolve(array);
    const error = newError($builtin("AggregateError.prototype"), "All promises were rejected");
    $defineData(error, "errors", array, true, false, true);
    return reject(error);
  };
  try {
    const toPromise = type.resolve;
    if (typeof toPromise !== "function") throw $error("TypeError", "Expected a function");
    iterate(promises, (item) => {
      const next = $call(toPromise, type, item);
      const index = $exact() ? results.length++ : $any("number");
      const record = (result) => {
        if ($exact() && index in results) return undefined;
        results[index] = result;
        return finish();
      };
      if ($exact()) results.waiting++;
      if (name === "race") invokeThen(next, resolve, reject);
      else if (name === "all") invokeThen(next, (value) => record(value), reject);
      else if (name === "any") invokeThen(next, resolve, (reason) => record(reason));
      else
        invokeThen(
          next,
          (value) => record({ status: "fulfilled", value }),
          (reason) => record({ status: "rejected", reason }),
        );
    });
    if (name !== "race") finish();
  } catch (error) {
    reject(error);
  }
  return capability.promise;
}
