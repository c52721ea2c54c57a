// The servers, sockets, messages, child processes and streams that Node makes. One object stands for
// them all, since each is reached from the others.

function nodeHandle() {
  "shared";
  // Not every handle is a stream, or a duplex one.
  const prototype = $any("boolean") ? $builtin("node:%Handle%") : $builtin("Object.prototype");
  const handle = $create("Object", prototype);
  $defineData(handle, "_events", $create("Object", null), true, true, true);
  $initSlot(handle, "watch", handleWatch);
  hostListen(() => {
    // Node calls the methods of a handle that the program has replaced, such as `writeHead`.
    const own = hostInspectPart(handle);
    if (typeof own === "function") $unknown("a replaced method of Node", own, handle);
  });
  return hostSame("a handle", handle);
}

// A handle emits each event that has a listener. The type decides the arguments.
function handleWatch(handle, type) {
  if (type === "newListener" || type === "removeListener") return;
  hostListen(() => {
    if (type === "data") return handle.emit(type, streamChunk());
    if (type === "error") return handle.emit(type, hostReason());
    if (type === "message") return handle.emit(type, hostAny(), hostAny());
    if (type === "exit" || type === "close")
      return handle.emit(type, $any("undefined|null|boolean|number"), $any("undefined|null|string"));
    if (type === "request" || type === "connection" || type === "response" || type === "socket")
      return handle.emit(type, handle, handle);
    const value = $any("boolean") ? handle : $any("boolean") ? streamChunk() : hostValue();
    return handle.emit(type, $any("boolean") ? value : hostReason(), value, value, value);
  });
}

// Makes a handle from options, and perhaps a listener for the handles that come of it.
function handleOpen(id, ...given) {
  hostEnter(id);
  $output(id);
  const handle = nodeHandle();
  const argument = given[$any("number")];
  if (typeof argument === "function") {
    hostListen(() => $call(argument, handle, handle, handle));
  } else if ($isObject(argument)) {
    // Options may bring code for Node to use: an agent, a class, a way to look up names.
    hostRead(argument);
    const option = $kind(argument) === "Object" ? hostInspectPart(argument) : undefined;
    const code = argument.agent ?? argument.fs ?? argument.lookup ?? argument.createConnection;
    if (typeof option === "function" || $isObject(code)) $unknown(id, argument, handle);
  }
  hostReact();
  return handle;
}

// With the option `info`, the result holds the bytes and the stream that made them.
function zlibRun(id, later, bytes, options, callback) {
  hostEnter(id);
  if ($isObject(bytes)) hostRead(bytes);
  if (typeof options === "object") hostRead(options);
  const result = options?.info ? hostAny() : hostObject($builtin("Buffer.prototype"));
  if (!later) return result;
  $output(id);
  const done = typeof options === "function" ? options : callback;
  return enqueueJob(() => ($any("boolean") ? done(hostError()) : done(null, result)));
}
