// The drivers of await and of async generators. A task has the lowered body in its slot "coroutine".

// Arranges for a task to go on when a value has settled. The task then suspends itself, and finds
// what came of the value in the slots of the outcome.
function awaitOutcome(task, value) {
  const outcome = $create("List", null);
  const promise = awaitValue(value, (result) => {
    $initSlot(outcome, "fulfilled", true);
    if ($exact()) $initSlot(outcome, "value", result);
    $resume($slot(task, "coroutine"), undefined);
  }, (reason) => {
    $initSlot(outcome, "fulfilled", false);
    $initSlot(outcome, "reason", reason);
    $resume($slot(task, "coroutine"), undefined);
  });
  if (!$exact()) {
    $initSlot(outcome, "awaited", value);
    $initSlot(outcome, "promise", promise);
  }
  return outcome;
}

// What an await gives. All that a job passes on counts as static state, so the abstract machine
// fetches the value itself: then it is as fresh as the promise is.
function awaitedValue(outcome) {
  if ($exact()) return $slot(outcome, "value");
  const promise = $slot(outcome, "promise");
  if ($isObject(promise)) return $ownField($slot(promise, "values"), $any("number"), "value");
  const awaited = $slot(outcome, "awaited");
  return $isOutside(awaited) || !$isObject(awaited) ? awaited : undefined;
}

// The slot "requests" lists the calls of next, return and throw; "served" counts those answered.
function asyncGeneratorCreate(callee) {
  const prototype = callee.prototype;
  const generator = $create("AsyncGenerator", $isObject(prototype) ? prototype : $builtin("%AsyncGeneratorPrototype%"));
  $initSlot(generator, "state", "new");
  $initSlot(generator, "requests", $create("List", null));
  $initSlot(generator, "served", 0);
  return generator;
}

function asyncGeneratorNext(value) {
  return asyncGeneratorRequest(this, "next", value);
}

function asyncGeneratorReturn(value) {
  return asyncGeneratorRequest(this, "return", value);
}

function asyncGeneratorThrow(value) {
  return asyncGeneratorRequest(this, "throw", value);
}

function asyncGeneratorRequest(generator, mode, value) {
  const promise = newPromise();
  if ($kind(generator) !== "AsyncGenerator") {
    rejectPromise(promise, $error("TypeError", "The receiver is not an async generator"));
    return promise;
  }
  $writeState(generator);
  const request = $create("List", null);
  $initSlot(request, "mode", mode);
  $initSlot(request, "value", value);
  $initSlot(request, "promise", promise);
  const requests = $slot(generator, "requests");
  requests[requests.length] = request;
  const state = $slot(generator, "state");
  if (state === "suspended" || (state === "new" && mode === "next")) {
    asyncGeneratorBegin(generator, request);
    $resume($slot(generator, "coroutine"), undefined);
  } else if (state !== "running") {
    asyncGeneratorDrain(generator);
  }
  return promise;
}

// The oldest request that has no answer, or undefined.
function asyncGeneratorPending(generator) {
  return $slot(generator, "requests")[$slot(generator, "served")];
}

function asyncGeneratorBegin(generator, request) {
  $setSlot(generator, "state", "running");
  $initSlot(generator, "mode", $slot(request, "mode"));
  $initSlot(generator, "sent", $slot(request, "value"));
}

function asyncGeneratorAnswer(generator, fulfilled, value, done) {
  const request = asyncGeneratorPending(generator);
  if (request === undefined) return;
  $setSlot(generator, "served", $slot(generator, "served") + 1);
  if (fulfilled) resolvePromise($slot(request, "promise"), { value, done });
  else rejectPromise($slot(request, "promise"), value);
}

// Answers with a yielded value, and tells whether the body can go on at once with another request.
function asyncGeneratorYield(generator, value) {
  asyncGeneratorAnswer(generator, true, value, false);
  const request = asyncGeneratorPending(generator);
  if (request === undefined) {
    $setSlot(generator, "state", "suspended");
    return false;
  }
  asyncGeneratorBegin(generator, request);
  return true;
}

function asyncGeneratorFinish(generator, fulfilled, value) {
  asyncGeneratorAnswer(generator, fulfilled, value, true);
  asyncGeneratorDrain(generator);
}

// Answers the requests of a generator whose body will not run again.
function asyncGeneratorDrain(generator) {
  $setSlot(generator, "state", "running");
  for (let request; (request = asyncGeneratorPending(generator)) !== undefined; ) {
    const mode = $slot(request, "mode");
    const value = $slot(request, "value");
    if (mode !== "return") {
      asyncGeneratorAnswer(generator, mode === "next", mode === "next" ? undefined : value, true);
      continue;
    }
    try {
      return awaitValue(value,
        (result) => asyncGeneratorFinish(generator, true, result),
        (reason) => asyncGeneratorFinish(generator, false, reason));
    } catch (error) {
      asyncGeneratorAnswer(generator, false, error, true);
    }
  }
  $setSlot(generator, "state", "done");
}
