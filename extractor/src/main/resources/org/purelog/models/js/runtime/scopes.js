// What `with`, strictness, `arguments` and `using` need at run time.

// Whether the object of a `with` keeps a name that it has out of the scope.
function withHides(object, name) {
  const hidden = object[$wellKnown("unscopables")];
  return $isObject(hidden) && hidden[name];
}

// Strict code cannot assign a name that the object of its scope does not have.
function strictAssign(object, name, value) {
  if (!(name in object)) throw $error("ReferenceError", "The variable is not defined");
  object[name] = value;
}

// The heritage and the keys of a class are strict, even where the function around them is not.
function strictPut(object, key, value) {
  object[key] = value;
}

function strictDelete(object, key) {
  return delete object[key];
}

// Whether an element of a sloppy arguments object still is its parameter. The slot "tied" holds
// how many elements may be; an element that is once seen to be cut off stays so. One that was made
// read-only has the parameter's last value, so it is read once more.
function argumentIsTied(object, index, reads) {
  if (index >= $slot(object, "tied") || $slot(object, "untied")?.[index]) return false;
  const isData = $hasOwn(object, index) && !$ownField(object, index, "accessor");
  if (isData && $ownField(object, index, "writable")) return true;
  const untied = $slot(object, "untied") ?? $create("List", null);
  untied[index] = true;
  $setSlot(object, "untied", untied);
  return reads && isData;
}

// The function that disposes of a resource, or undefined for a nullish one.
function disposalMethod(resource, isAsync) {
  if (resource === undefined || resource === null) return undefined;
  if (!$isObject(resource)) throw $error("TypeError", "A resource must be an object");
  const preferred = isAsync ? resource[$wellKnown("asyncDispose")] : undefined;
  const method = preferred ?? resource[$wellKnown("dispose")];
  if (typeof method !== "function") throw $error("TypeError", "The resource cannot be disposed of");
  if (!isAsync || method === preferred) return method;
  // What a synchronous method returns is not awaited.
  return () => void $call(method, resource);
}

// The error of a disposal that fails while another error is on its way.
function disposalError(error, suppressed) {
  "makes error";
  const combined = $create("Error", $builtin("Error.prototype"));
  $defineData(combined, "name", "SuppressedError", true, false, true);
  $defineData(combined, "error", error, true, false, true);
  $defineData(combined, "suppressed", suppressed, true, false, true);
  return combined;
}
