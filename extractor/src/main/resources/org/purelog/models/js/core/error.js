// Errors. The first four are for lowered code; a model uses $error, which costs no call.

function typeError(message) {
  "makes error";
  return $error("TypeError", message);
}

function rangeError(message) {
  "makes error";
  return $error("RangeError", message);
}

function referenceError(message) {
  "makes error";
  return $error("ReferenceError", message);
}

function syntaxError(message) {
  "makes error";
  return $error("SyntaxError", message);
}

function newError(prototype, message) {
  "makes error";
  const error = $create("Error", prototype);
  $defineData(
    error,
    "stack",
    $exact() ? prototype.name + ": " + message : $any("string"),
    true,
    false,
    true,
  );
  $defineData(error, "message", $exact() ? message : $any("string"), true, false, true);
  return error;
}

function errorConstructor(fallback, message, options) {
  "makes error";
  const prototype = new.target === undefined ? fallback : new.target.prototype;
  const error = $create("Error", $isObject(prototype) ? prototype : fallback);
  $defineData(error, "stack", $exact() ? "Error" : $any("string"), true, false, true);
  if (message !== undefined) $defineData(error, "message", `${message}`, true, false, true);
  if ($isObject(options) && "cause" in options)
    $defineData(error, "cause", options.cause, true, false, true);
  // Node reads both to write the stack.
  if (!$exact()) (error.name, error.message);
  const prepare = $builtin("Error").prepareStackTrace;
  if (typeof prepare === "function" && prepare !== $builtin("Error.prepareStackTrace"))
    errorPrepareStack(error);
  return error;
}

function aggregateErrorConstructor(errors, message, options) {
  const fallback = $builtin("AggregateError.prototype");
  const error = errorConstructor(
    new.target === undefined ? fallback : prototypeFor(new.target, fallback),
    message,
    options,
  );
  $defineData(error, "errors", arrayFromList(iterableToList(errors)), true, false, true);
  return error;
}

function errorCaptureStackTrace(object) {
  if (!$isObject(object)) throw $error("TypeError", "Cannot put a stack on a primitive");
  if (!$exact()) (object.name, object.message);
  $defineData(object, "stack", $exact() ? "Error" : $any("string"), true, false, true);
  const prepare = $builtin("Error").prepareStackTrace;
  if (typeof prepare === "function" && prepare !== $builtin("Error.prepareStackTrace"))
    errorPrepareStack(object);
}

// V8 lets a program make the stack itself, from objects that describe the calls under way.
function errorPrepareStack(error) {
  const stack = $builtin("Error").prepareStackTrace(error, $unknown("the frames of a stack trace"));
  $defineData(error, "stack", stack, true, false, true);
}

function errorToString() {
  if (!$isObject(this)) throw $error("TypeError", "The receiver is not an object");
  let name = this.name;
  name = name === undefined ? "Error" : `${name}`;
  let message = this.message;
  message = message === undefined ? "" : `${message}`;
  if (name === "") return message;
  return message === "" ? name : name + ": " + message;
}
