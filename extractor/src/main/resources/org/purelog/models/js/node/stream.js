// node:stream. A stream may do anything that streams do during any operation of the host, and from
// any job. What is written to one stream may come out of any other.

function streamConstructor(id, fallback, options) {
  hostEnter(id);
  // Without `new` it sets up its receiver, as the constructor of an old-style subclass asks.
  const stream =
    new.target === undefined && $isObject(this) && inheritsFrom(this, fallback)
      ? this
      : $create("Object", new.target === undefined ? fallback : new.target.prototype);
  if (new.target === undefined && stream !== this && typeof this === "object" && $any("boolean"))
    streamStartIfWritable(this, options);
  streamStart(stream, options);
  return stream;
}

// Node counts a duplex stream as an instance of Writable, though it does not inherit from it.
function streamStartIfWritable(object, options) {
  if (object !== null && inheritsFrom(object, $builtin("node:stream.Duplex.prototype")))
    streamStart(object, options);
}

function streamStart(stream, options) {
  emitterStart(stream, options);
  if ($isObject(options)) {
    hostRead(options);
    if (typeof options.read === "function") stream._read = options.read;
    if (typeof options.write === "function") stream._write = options.write;
    if (typeof options.writev === "function") stream._writev = options.writev;
    if (typeof options.transform === "function") stream._transform = options.transform;
    if (typeof options.flush === "function") stream._flush = options.flush;
    if (typeof options.final === "function") stream._final = options.final;
    if (typeof options.destroy === "function") stream._destroy = options.destroy;
    if (typeof options.construct === "function") stream._construct = options.construct;
  }
  hostListen(() => streamAct(stream));
}

function streamAct(stream) {
  const chunk = streamChunk();
  const encoding = $any("string");
  if ($any("boolean")) stream._read?.($any("number"));
  else if ($any("boolean")) stream._write?.(chunk, encoding, streamDone);
  else if ($any("boolean")) stream._writev?.(hostArray({ chunk, encoding }), streamDone);
  else if ($any("boolean")) stream._transform?.(chunk, encoding, streamDone);
  else if ($any("boolean")) stream._flush?.(streamDone);
  else if ($any("boolean")) stream._final?.(streamDone);
  else if ($any("boolean")) stream._construct?.(streamDone);
  else if ($any("boolean")) stream._destroy?.(streamOutcome(), streamDone);
  // Node's own code calls these, which a subclass may override.
  else if ($any("boolean")) stream.push?.(chunk, encoding);
  else if ($any("boolean")) stream.read?.($any("number|undefined"));
  else if ($any("boolean")) (stream.end?.(), stream.resume?.(), stream.pause?.());
  else if ($any("boolean")) (stream.uncork?.(), stream.destroy?.(streamOutcome()));
  else if ($any("boolean")) stream.emit("data", chunk);
  else if ($any("boolean")) stream.emit("error", hostReason());
  else stream.emit($ownField($builtin("node:%StreamEvents%"), $any("number"), "value"));
}

function streamChunk() {
  "shared";
  if ($any("boolean")) return $builtin("node:%Chunks%")[$any("number")];
  return $any("boolean") ? $any("string") : hostSame("a chunk", hostObject($builtin("Buffer.prototype")));
}

function streamOutcome() {
  return $any("boolean") ? hostReason() : $any("undefined|null");
}

// The callback that the methods of a stream's implementation get.
function streamDone(error, chunk) {
  $output("a stream's callback");
  hostMayFailWith(error);
  $builtin("node:%Chunks%")[$any("number")] = chunk;
  hostReact();
}

// A method that takes a chunk or an error, and perhaps a callback.
function streamOperation(id, takes, first, second, third) {
  hostEnter(id);
  $output(id);
  if (takes === "error") hostMayFailWith(first);
  else if (takes === "chunk") $builtin("node:%Chunks%")[$any("number")] = first;
  const callback = $any("boolean") ? first : $any("boolean") ? second : third;
  if ($isObject(callback) && $any("boolean")) throw hostBadArgument(callback);
  if (typeof callback === "function") hostListen(() => callback(streamOutcome()));
  hostReact();
  return $any("boolean") ? this : $any("boolean");
}

function streamPipe(id, target, options) {
  hostEnter(id);
  $output(id);
  if ($isObject(options)) hostRead(options);
  const source = this;
  source.on("data", (chunk) => target.write(chunk));
  source.on("end", () => target.end());
  if ($kind(target) !== "Host" || $isOutside(target)) {
    target.on("drain", doNothing);
    target.once("close", doNothing);
    hostListen(() => target.emit($any("boolean") ? "pipe" : "unpipe", source));
  }
  hostReact();
  return target;
}

function streamIterator(id) {
  hostEnter(id);
  const stream = this;
  const step = () => {
    $output(id);
    stream.on("readable", doNothing);
    hostReact();
    const promise = hostPromise({ value: streamChunk(), done: $any("boolean") });
    // Through these, unknown code that has the stream can put anything into it.
    stream.on("data", (value) => resolvePromise(promise, { value, done: false }));
    stream.on("error", (error) => rejectPromise(promise, error));
    return promise;
  };
  return { __proto__: $builtin("%AsyncIteratorPrototype%"), next: step, return: step, throw: step };
}

function streamFrom(id, items, options) {
  hostEnter(id);
  const stream = $create("Object", $builtin("node:stream.Readable.prototype"));
  streamStart(stream, options);
  if (!$isObject(items)) return stream;
  if (items[$wellKnown("asyncIterator")] !== undefined) $unknown(id, items, stream);
  const push = (item) => stream.push(item);
  hostListen(() => push(items));
  hostListen(() => {
    try {
      for (const item of items) (push(item), awaitValue(item, push, hostMayFailWith));
    } catch (error) {
      hostMayFailWith(error);
    }
  });
  return stream;
}

// `pipeline` and `finished`. The last argument is a callback, or options where a promise is given.
function streamPipeline(id, promises, first, second, third, fourth, fifth, ...more) {
  hostEnter(id);
  $output(id);
  if (more.length > 0 || !streamIsPlain(first))
    return $unknown(id, first, second, third, fourth, fifth, more);
  let last = streamJoin(id, promises, first, second, third);
  last = streamJoin(id, promises, last, third, fourth);
  last = streamJoin(id, promises, last, fourth, fifth);
  last = streamJoin(id, promises, last, fifth, undefined);
  first.on("error", hostMayFailWith);
  hostReact();
  return promises ? hostPromise(undefined) : $any("boolean") ? last : streamDone;
}

function streamIsPlain(part) {
  return typeof part === "object" && typeof part.on === "function";
}

// Pipes a stream into the next part, and gives the end of the pipeline so far.
function streamJoin(id, promises, source, part, next) {
  if (part === undefined) return source;
  if (typeof part === "function" && next === undefined && !promises) {
    hostListen(() => part(streamOutcome()));
    return source;
  }
  if ($kind(part) === "Host" && !$isOutside(part)) return source.pipe(part);
  // A generator between two streams, or options with a signal.
  if (!streamIsPlain(part)) return $unknown(id, source, part, next);
  part.on("error", hostMayFailWith);
  return source.pipe(part);
}
