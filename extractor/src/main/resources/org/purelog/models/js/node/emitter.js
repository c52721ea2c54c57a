// node:events. As in Node, the listeners are in the ordinary property `_events`, so whoever gets an
// emitter gets them too. The concrete machine stops here, so a removed listener may stay.

function emitterConstructor(id, options) {
  hostEnter(id);
  const emitter = new.target === undefined ? this : $create("Object", new.target.prototype);
  emitterStart(emitter, options);
  return new.target === undefined ? undefined : emitter;
}

function emitterStart(emitter, options) {
  if (!$hasOwn(emitter, "_events")) emitter._events = $create("Object", null);
  emitter._eventsCount = $any("number");
  // Such an emitter follows the promises that its listeners give.
  if ($isObject(options) && options.captureRejections) $unknown("captureRejections", emitter);
}

function emitterAdd(id, once, type, listener) {
  hostEnter(id);
  if (typeof listener !== "function") throw hostBadArgument(listener);
  const emitter = this;
  const events = emitter._events ?? (emitter._events = $create("Object", null));
  if (events.newListener !== undefined) emitter.emit("newListener", type, listener);
  const list = $kind(events[type]) === "Array" ? events[type] : [events[type]];
  list[$any("number")] = once ? emitterOnce(emitter, type, listener) : listener;
  events[type] = list;
  emitter._eventsCount = $any("number");
  // Too many listeners bring a warning.
  enqueueJob(emitterWarn);
  const watch = $slot(emitter, "watch");
  if (typeof watch === "function" && !$isOutside(watch)) watch(emitter, type);
  return emitter;
}

function emitterWarn() {
  $output("process.emitWarning");
}

function emitterOnce(emitter, type, listener) {
  const wrapper = (...values) => {
    emitter.removeListener(type, wrapper);
    return $apply(listener, emitter, values);
  };
  wrapper.listener = listener;
  return wrapper;
}

function emitterRemove(id, type, removed) {
  hostEnter(id);
  if (typeof removed === "object") hostCheck(removed);
  const events = this._events;
  if (events === undefined) return this;
  const name = type === undefined ? ($any("boolean") ? $any("string") : $any("symbol")) : type;
  const listener = emitterListener(events[name]);
  if (listener === undefined) return this;
  // Nothing is taken out, but the write of the list is seen.
  events[name] = events[name];
  this._eventsCount = $any("number");
  if (events.removeListener !== undefined)
    this.emit("removeListener", name, listener.listener ?? listener);
  return this;
}

// Any listener of an entry of `_events`, which is a function or an array of them.
function emitterListener(entry) {
  return typeof entry === "function" || entry === undefined ? entry : entry[$any("number")];
}

function emitterEmit(id, type, ...values) {
  hostEnter(id);
  const events = this._events;
  while (events !== undefined && $any("boolean")) {
    const listener = emitterListener(events[type]);
    if (listener !== undefined) $apply(listener, this, values);
  }
  if (type === "error" && $any("boolean")) {
    const monitor = emitterListener(events?.[symbolFor("events.errorMonitor")]);
    if (monitor !== undefined) $apply(monitor, this, values);
    if ($any("boolean")) throw $any("boolean") ? values[0] : hostBadArgument(values[0]);
  }
  return $any("boolean");
}

function emitterListeners(id, type) {
  hostEnter(id);
  const listener = emitterListener(this._events?.[type]);
  return listener === undefined ? [] : hostArray($any("boolean") ? listener : listener.listener);
}

function emitterCount(id, type) {
  hostEnter(id);
  emitterListener(this._events?.[type]);
  return $any("number");
}

function emitterNames(id) {
  hostEnter(id);
  this._eventsCount;
  return this._events === undefined ? [] : $ownKeys(this._events, "all");
}

function emitterLimit(id, sets, limit) {
  hostEnter(id);
  if (!sets) return (this._maxListeners, $environment(id), $any("number"));
  if (typeof limit !== "number") throw hostBadArgument(limit);
  this._maxListeners = limit;
  return this;
}

// The module's `once`, which takes an EventTarget too.
function emitterAwait(id, emitter, type, options) {
  hostEnter(id);
  const promise = newPromise();
  try {
    if ($isObject(options)) hostRead(options);
    const resolve = (...values) => resolvePromise(promise, values);
    if (typeof emitter.on !== "function" || $any("boolean")) emitter.addEventListener?.(type, resolve, {});
    emitter.once(type, resolve);
    emitter.once("error", (error) => rejectPromise(promise, error));
  } catch (error) {
    rejectPromise(promise, error);
  }
  enqueueJob(() => rejectPromise(promise, hostReason()));
  return promise;
}
