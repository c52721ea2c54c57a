// Jobs and timers, which all run from runJobs on an empty stack. On the abstract machine a job is
// never taken off the queue, so it may run any number of times and in any order.

function enqueueJob(job) {
  const jobs = $builtin("%Jobs%");
  jobs[$exact() ? jobs.length : $any("number")] = job;
}

function runJobs() {
  if ($exact()) return runJobsInOrder();
  while ($any("boolean")) {
    const job = $builtin("%Jobs%")[$any("number")];
    try {
      if (job !== undefined) job();
    } catch {
      // A host may report the error and go on.
    }
  }
}

function runJobsInOrder() {
  const timers = $builtin("%Timers%");
  for (;;) {
    while ($builtin("%Ticks%").length + $builtin("%Jobs%").length > 0) {
      drain($builtin("%Ticks%"));
      drain($builtin("%Jobs%"));
    }
    let next;
    let kept = 0;
    let waits = false;
    for (let index = 0; index < timers.length; index++) {
      const timer = timers[index];
      if ($slot(timer, "due") === undefined) continue;
      timers[kept++] = timer;
      waits ||= !$slot(timer, "idle");
      if (next === undefined || $slot(timer, "due") < $slot(next, "due")) next = timer;
    }
    timers.length = kept;
    if (!waits) return;
    const now = ($builtin("%Counters%").clock = $slot(next, "due"));
    $setSlot(next, "due", $slot(next, "repeats") ? now + $slot(next, "delay") : undefined);
    $slot(next, "job")();
  }
}

function drain(queue) {
  for (let index = 0; index < queue.length; index++) {
    const job = queue[index];
    queue[index] = undefined;
    job();
  }
  queue.length = 0;
}

function timerQueueJob(id, callback, ...values) {
  if (typeof callback !== "function") throw hostBadArgument(callback);
  $output(id);
  const job = () => (id === "queueMicrotask" ? callback() : $apply(callback, undefined, values));
  const ticks = $builtin("%Ticks%");
  if ($exact() && id !== "queueMicrotask") ticks[ticks.length] = job;
  else enqueueJob(job);
}

function timerSet(id, callback, delay, ...values) {
  if (!$exact() && typeof callback === "string")
    return ($output(id), enqueueJob(() => $evaluate(id)), $any("number"));
  delay = +delay;
  return timerStart(id, callback, delay >= 1 && delay <= 2147483647 ? delay : 1, values);
}

function timerSetImmediate(id, callback, ...values) {
  return timerStart(id, callback, 0, values);
}

// Node gives an object, and a browser a number.
function timerStart(id, callback, delay, values) {
  if (typeof callback !== "function") throw hostBadArgument(callback);
  $output(id);
  const timer = $create("Timer", $builtin("%TimerPrototype%"));
  const job = () => $apply(callback, timer, values);
  if (!$exact()) {
    enqueueJob(job);
    return $any("boolean") ? timer : $any("number");
  }
  const counters = $builtin("%Counters%");
  const timers = $builtin("%Timers%");
  $initSlot(timer, "job", job);
  $initSlot(timer, "number", ++counters.timers);
  $initSlot(timer, "delay", delay);
  $initSlot(timer, "due", counters.clock + delay);
  $initSlot(timer, "repeats", id === "setInterval");
  return (timers[timers.length] = timer);
}

function timerClear(id, handle) {
  $output(id);
  const timers = $builtin("%Timers%");
  for (let index = 0; $exact() && index < timers.length; index++) {
    const timer = timers[index];
    if (timer === handle || $slot(timer, "number") === handle) $setSlot(timer, "due", undefined);
  }
}

function timerControl(name) {
  $output("timer." + name);
  if (!$exact() || $kind(this) !== "Timer") return this;
  if (name === "close") $setSlot(this, "due", undefined);
  else if (name !== "refresh") $setSlot(this, "idle", name === "unref");
  else {
    const timers = $builtin("%Timers%");
    $setSlot(this, "due", $builtin("%Counters%").clock + $slot(this, "delay"));
    if (!$call(arrayIncludes, timers, this)) timers[timers.length] = this;
  }
  return this;
}

function timerNumber() {
  return $exact() ? $slot(this, "number") : $any("number");
}

function timerPromise(id, delay, value, options) {
  const promise = $exact() ? newPromise() : hostPromise(undefined);
  if (!$exact()) hostRead(options);
  timerStart(id, () => resolvePromise(promise, value), +delay >= 1 ? +delay : 1, newList());
  return promise;
}
