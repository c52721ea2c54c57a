// The parts of process, Buffer and Node's modules that a row cannot describe.

function processBinding(name) {
  return name === "util" ? $builtin("node:util.types") : $unknown("process.binding");
}

function processExit(id) {
  $output(id);
  hostEnter(id);
  hostUse($builtin("process"), id);
}

function processTime(previous) {
  $environment("process.hrtime");
  if (!$exact() && previous !== undefined) (hostEnter("process.hrtime"), hostRead(previous));
  const now =
    $compute("performance.now", "number", undefined) * 1e6 -
    (previous === undefined ? 0 : previous[0] * 1e9 + previous[1]);
  return [toInteger(now / 1e9), toInteger(now % 1e9)];
}

function processWrite(name, text, encoding, callback) {
  if ($isObject(this) && this !== $builtin("process.stdout") && this !== $builtin("process.stderr"))
    return $call(streamOperation, this, "a stream's " + name, "chunk", text, encoding, callback);
  $output((this === $builtin("process.stderr") ? "process.stderr." : "process.stdout.") + name);
  if (!$exact() && $any("boolean")) throw hostBadArgument(text);
  if (!$exact() && typeof text === "function") enqueueJob(() => text());
  if (typeof encoding === "function") enqueueJob(() => encoding(processWriteOutcome()));
  else if (typeof callback === "function") enqueueJob(() => callback(processWriteOutcome()));
  return $exact() || $any("boolean");
}

function processWriteOutcome() {
  return $exact() ? null : $any("boolean") ? hostError() : $any("undefined|null");
}

// A flag other than the default may create or empty the file.
function nodeReadFile(id, path, options) {
  hostEnter(id);
  $environment(id);
  hostUse($builtin("node:fs"), id);
  hostUse($builtin("node:path"), id);
  if ($isObject(path)) hostRead(path);
  if ($isObject(options)) {
    hostRead(options);
    if (options.flag !== undefined && options.flag !== "r") $output(id);
  }
  return $any("boolean") ? $any("string") : hostObject($builtin("Buffer.prototype"));
}

function nodeReadFileLater(id, path, options, callback) {
  const done = typeof options === "function" ? options : callback;
  const content = nodeReadFile(id, path, typeof options === "function" ? undefined : options);
  enqueueJob(() => ($any("boolean") ? done(hostReason()) : done(null, content)));
}

function nodeReadDirectory(id, path, options) {
  hostEnter(id);
  $environment(id);
  hostUse($builtin("node:path"), id);
  if ($isObject(path)) hostRead(path);
  if (options === undefined) return hostArray($any("string"));
  hostRead(options);
  if (options?.withFileTypes && $any("boolean")) return hostArray(nodeStatus());
  return hostArray($any("boolean") ? $any("string") : hostObject($builtin("Buffer.prototype")));
}

function nodeStatus() {
  return $create("Object", $builtin("node:%Status%"));
}

// The variant of a function that gives a promise.
function nodePromised(operation, id, path, options) {
  try {
    return hostPromise(operation(id, path, options));
  } catch (error) {
    if ($exact()) throw error;
    const promise = newPromise();
    rejectPromise(promise, error);
    return promise;
  }
}

function nodeBufferFrom(source, offset, count) {
  const array = newTypedArray("Uint8", $builtin("Buffer.prototype"));
  if (!$exact()) hostEnter("Buffer.from");
  if ($kind(source) === "ArrayBuffer" || $kind(source) === "SharedArrayBuffer") {
    return placeView(
      array,
      source,
      1,
      toIndex(offset),
      count === undefined ? undefined : toIndex(count),
    );
  }
  if (typeof source === "number") return allocateElements(array, 1, toIndex(source));
  if ($kind(source) !== "Array" && $kind(source) !== "TypedArray") {
    hostEnter("Buffer.from");
    hostRead(source);
    // An object may stand for the memory that its valueOf gives.
    const inner = $isObject(source) && !$isOutside(source) ? source.valueOf?.() : undefined;
    if ($kind(inner) === "ArrayBuffer" || $kind(inner) === "SharedArrayBuffer")
      return placeView(array, inner, 1, $any("number"), $any("number"));
    hostRead(inner);
    return allocateElements(array, 1, $any("number"));
  }
  const length = toLength(source.length);
  allocateElements(array, 1, length);
  for (let index = 0; index < length; index++) typedSet(array, index, source[index]);
  return array;
}

function nodeBufferAllocate(size, fill) {
  if (typeof size !== "number") throw hostBadArgument(size);
  if (!$exact()) hostEnter("Buffer.alloc");
  const array = nodeBufferFrom(size);
  if (typeof fill === "number") return $call(typedFill, array, fill);
  return fill === undefined ? array : $call($builtin("Buffer.prototype.fill"), array, fill);
}

function nodeIsBuffer(value) {
  return $isObject(value) && inheritsFrom(value, $builtin("Buffer.prototype"));
}

function nodeRandomBytes(size, callback) {
  hostEnter("crypto.randomBytes");
  $environment("crypto.randomBytes");
  hostCheck(size, callback);
  const bytes = hostObject($builtin("Buffer.prototype"));
  if (typeof callback !== "function") return bytes;
  $output("crypto.randomBytes");
  return enqueueJob(() => callback(null, bytes));
}

function nodeHasKind(kind, value) {
  return $kind(value) === kind;
}

function nodeFormat(...values) {
  hostEnter("util.format");
  hostFormat(values);
  hostInspect(values, true);
  return $any("string");
}

function nodeInspect(value, options, depth) {
  hostEnter("util.inspect");
  if ($isObject(depth)) +depth;
  if ($isObject(options)) {
    hostRead(options);
    if (options.getters) hostRead(value);
    if (typeof options.stylize === "function") options.stylize($any("string"), $any("string"));
  }
  if ($isObject(value)) hostInspect(value, true);
  return $any("string");
}

function nodeSetInspectOptions(options) {
  objectAssign($builtin("%InspectOptions%"), options);
}

function nodeInherits(type, parent) {
  if (!$exact()) (hostCheck(type, parent), parent?.prototype);
  objectDefineProperty(type, "super_", { value: parent, writable: true, configurable: true });
  objectSetPrototypeOf(type.prototype, parent.prototype);
}

function nodeDeprecate(target, message, code) {
  if (!$exact()) hostCheck(code);
  const deprecated = function (...values) {
    $output("util.deprecate");
    if (!$exact()) hostUse($builtin("process"), "util.deprecate");
    return new.target === undefined
      ? $apply(target, this, values)
      : $construct(target, values, new.target);
  };
  deprecated.prototype = target.prototype;
  $setPrototype(deprecated, target);
  return deprecated;
}

function nodePromisify(target) {
  if (typeof target !== "function") throw hostBadArgument(target);
  if (target === $builtin("setTimeout")) return $builtin("node:timers/promises.setTimeout");
  if (target === $builtin("setImmediate")) return $builtin("node:timers/promises.setImmediate");
  const custom = target[symbolFor("nodejs.util.promisify.custom")];
  if (typeof custom === "function") return custom;
  if ($slot(target, "outputs") && !$isOutside(target)) return (...values) => nodeRunForOutputs(target, values);
  return function (...values) {
    return new ($builtin("Promise"))((resolve, reject) => {
      $apply(
        target,
        this,
        joinLists(values, [(error, value) => (error ? reject(error) : resolve(value))]),
      );
    });
  };
}

function nodeRunForOutputs(run, values) {
  const output = $any("boolean") ? $any("string") : hostObject($builtin("Buffer.prototype"));
  const promise = hostPromise({ stdout: output, stderr: output });
  promise.child = $apply(run, undefined, values);
  return promise;
}
