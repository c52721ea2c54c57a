// ArrayBuffer, SharedArrayBuffer, DataView and Atomics. All views of a buffer share its state. Only
// the concrete machine keeps bytes: in a List of characters, where a hole is zero.

function newBuffer(kind, prototype, length, limit) {
  const buffer =
    kind === "ArrayBuffer"
      ? $create("ArrayBuffer", prototype)
      : $create("SharedArrayBuffer", prototype);
  if ($exact()) {
    if ((limit ?? length) > 4294967295)
      throw $error("RangeError", "Array buffer allocation failed");
    $initSlot(buffer, "bytes", newList());
    $initSlot(buffer, "length", length);
  }
  $initSlot(buffer, "limit", limit);
  return buffer;
}

function bufferConstructor(kind, fallback, length, options) {
  if (new.target === undefined) throw $error("TypeError", "The constructor requires 'new'");
  length = toIndex(length);
  let limit = $isObject(options) ? options.maxByteLength : undefined;
  if (limit !== undefined && (limit = toIndex(limit)) < length) {
    throw $error("RangeError", "Invalid maximum length");
  }
  return newBuffer(kind, prototypeFor(new.target, fallback), length, limit);
}

function isBuffer(value) {
  return $kind(value) === "ArrayBuffer" || $kind(value) === "SharedArrayBuffer";
}

function bufferIsView(value) {
  return $kind(value) === "TypedArray" || $kind(value) === "DataView";
}

// Asking for the length is a read only if the length can be changed in place.
function bufferLength(buffer) {
  if ($slot(buffer, "limit") !== undefined || $slot(buffer, "detached")) $readState(buffer);
  return $exact() ? $slot(buffer, "length") : $any("number");
}

function bufferProperty(kind, id) {
  const buffer = this;
  if ($kind(buffer) !== kind) throw $error("TypeError", "Incompatible receiver");
  const limit = $slot(buffer, "limit");
  if (id === "get resizable" || id === "get growable") return limit !== undefined;
  const length = bufferLength(buffer);
  if (id === "get detached") return !!$slot(buffer, "detached");
  return id === "get byteLength" || $slot(buffer, "detached") ? length : (limit ?? length);
}

function checkAttached(buffer) {
  if ($slot(buffer, "detached")) throw $error("TypeError", "The buffer is detached");
}

function copyBytes(source, from, target, to, count) {
  $readState(source);
  $writeState(target);
  if (!$exact()) return;
  const copy = newList();
  for (let index = 0; index < count; index++) copy[index] = $slot(source, "bytes")[from + index];
  for (let index = 0; index < count; index++) $slot(target, "bytes")[to + index] = copy[index];
}

function bufferSlice(kind, fallback, start, end) {
  const buffer = this;
  if ($kind(buffer) !== kind) throw $error("TypeError", "Incompatible receiver");
  checkAttached(buffer);
  const length = bufferLength(buffer);
  const from = toPosition(start, length, 0);
  const to = toPosition(end, length, length);
  const count = to > from ? to - from : 0;
  const copy = new (speciesConstructor(buffer, fallback))(count);
  if ($kind(copy) !== kind || copy === buffer || bufferLength(copy) < count) {
    throw $error("TypeError", "The species gave an unfit buffer");
  }
  checkAttached(copy);
  checkAttached(buffer);
  copyBytes(buffer, from, copy, 0, count);
  return copy;
}

function bufferResize(kind, length) {
  const buffer = this;
  if ($kind(buffer) !== kind || $slot(buffer, "limit") === undefined) {
    throw $error("TypeError", "Incompatible receiver");
  }
  length = toIndex(length);
  checkAttached(buffer);
  if (
    length > $slot(buffer, "limit") ||
    (kind !== "ArrayBuffer" && length < bufferLength(buffer))
  ) {
    throw $error("RangeError", "Invalid length");
  }
  $writeState(buffer);
  if (!$exact()) return $writeState($slot(buffer, "original"));
  $setSlot(buffer, "length", length);
  if (length < $slot(buffer, "bytes").length) $slot(buffer, "bytes").length = length;
}

function bufferTransfer(keepsLimit, length) {
  const buffer = this;
  if ($kind(buffer) !== "ArrayBuffer") throw $error("TypeError", "Incompatible receiver");
  length = length === undefined ? bufferLength(buffer) : toIndex(length);
  checkAttached(buffer);
  const limit = keepsLimit ? $slot(buffer, "limit") : undefined;
  if (length > limit) throw $error("RangeError", "Invalid length");
  const moved = newBuffer("ArrayBuffer", $builtin("ArrayBuffer.prototype"), length, limit);
  const old = bufferLength(buffer);
  copyBytes(buffer, 0, moved, 0, length < old ? length : old);
  $writeState(buffer);
  $setSlot(buffer, "detached", true);
  $setSlot(buffer, "length", 0);
  return moved;
}

function isBigType(type) {
  return type === "BigInt64" || type === "BigUint64";
}

function toElement(type, value) {
  return isBigType(type) ? toBigInt(value) : +value;
}

function loadElement(buffer, offset, type, size, littleEndian) {
  $readState(buffer);
  if (!$exact()) return isBigType(type) ? $any("bigint") : $any("number");
  const bytes = $slot(buffer, "bytes");
  let text = "";
  for (let index = 0; index < size; index++)
    text += bytes[offset + (littleEndian ? index : size - 1 - index)] ?? "\0";
  return $compute("Bytes.decode", "number|bigint", undefined, type, text);
}

function storeElement(buffer, offset, type, size, littleEndian, value) {
  $writeState(buffer);
  if (!$exact()) return;
  const bytes = $slot(buffer, "bytes");
  const text = $compute("Bytes.encode", "string", undefined, type, value);
  for (let index = 0; index < size; index++)
    bytes[offset + (littleEndian ? index : size - 1 - index)] = text[index];
}

// The number of elements of a typed array or bytes of a DataView, or -1 if it lies outside its buffer.
function viewLength(view) {
  const buffer = $slot(view, "buffer");
  const available = bufferLength(buffer);
  if (!$exact()) return available;
  const size = $slot(view, "size");
  const room = available - $slot(view, "offset");
  const length = $slot(view, "count") ?? (room - (room % size)) / size;
  return $slot(buffer, "detached") || room < 0 || length * size > room ? -1 : length;
}

function viewProperty(kind, name) {
  const view = this;
  if ($kind(view) !== kind) throw $error("TypeError", "Incompatible receiver");
  if (name === "get buffer") return $slot(view, "buffer");
  if (!$exact()) {
    const buffer = $slot(view, "buffer");
    if ($slot(buffer, "limit") !== undefined || $slot(buffer, "detached")) $readState(buffer);
    if (kind !== "DataView") return $any("number");
  }
  const length = viewLength(view);
  if (length < 0 && kind === "DataView")
    throw $error("TypeError", "The view lies outside its buffer");
  if (length < 0) return 0;
  if (!$exact() || name === "get length") return length;
  return name === "get byteOffset" ? $slot(view, "offset") : length * $slot(view, "size");
}

// Lays a view over a buffer; without a count it takes the rest, and follows a resizable buffer.
function placeView(view, buffer, size, offset, count) {
  checkAttached(buffer);
  const room = bufferLength(buffer) - offset;
  const follows = $slot(buffer, "limit") !== undefined;
  if (room < 0 || (count === undefined ? !follows && room % size !== 0 : count * size > room)) {
    throw $error("RangeError", "The view does not fit its buffer");
  }
  // The clone of a client's shared memory is written through its original.
  $initSlot(view, "buffer", ($isOutside(buffer) ? buffer : $slot(buffer, "original")) ?? buffer);
  $initSlot(view, "size", size);
  $initSlot(view, "offset", offset);
  $initSlot(view, "count", count ?? (follows ? undefined : room / size));
  return view;
}

function dataViewConstructor(buffer, offset, length) {
  if (new.target === undefined) throw $error("TypeError", "The constructor requires 'new'");
  if (!isBuffer(buffer)) throw $error("TypeError", "The first argument must be a buffer");
  offset = toIndex(offset);
  checkAttached(buffer);
  if (offset > bufferLength(buffer)) throw $error("RangeError", "The view does not fit its buffer");
  if (length !== undefined) length = toIndex(length);
  return placeView(
    $create("DataView", prototypeFor(new.target, $builtin("DataView.prototype"))),
    buffer,
    1,
    offset,
    length,
  );
}

function dataViewOffset(view, index, size) {
  const length = viewLength(view);
  if (length < 0) throw $error("TypeError", "The view lies outside its buffer");
  if (index + size > length)
    throw $error("RangeError", "Offset is outside the bounds of the DataView");
  return $slot(view, "offset") + index;
}

function dataViewGet(name, size, index, littleEndian) {
  const view = this;
  if ($kind(view) !== "DataView") throw $error("TypeError", "Incompatible receiver");
  const offset = dataViewOffset(view, toIndex(index), size);
  return loadElement(
    $slot(view, "buffer"),
    offset,
    textSlice(name, 3, undefined),
    size,
    littleEndian,
  );
}

function dataViewSet(name, size, index, value, littleEndian) {
  const view = this;
  if ($kind(view) !== "DataView") throw $error("TypeError", "Incompatible receiver");
  const type = textSlice(name, 3, undefined);
  index = toIndex(index);
  value = toElement(type, value);
  storeElement(
    $slot(view, "buffer"),
    dataViewOffset(view, index, size),
    type,
    size,
    littleEndian,
    value,
  );
}

function atomicIndex(array, index) {
  const length = typedValidate(array);
  const type = $slot(array, "type");
  if (type === "Float32" || type === "Float64" || type === "Uint8Clamped") {
    throw $error("TypeError", "The array must hold integers");
  }
  index = toIndex(index);
  if (index >= length) throw $error("RangeError", "Invalid atomic access index");
  return index;
}

function atomicUpdate(name, array, index, operand, replacement) {
  index = atomicIndex(array, index);
  if (name === "load") return typedGet(array, index);
  const type = $slot(array, "type");
  operand = isBigType(type) ? toBigInt(operand) : toInteger(operand);
  if (name === "compareExchange") replacement = toElement(type, replacement);
  atomicIndex(array, index);
  const old = typedGet(array, index);
  if (!$exact()) return ($writeState($slot(array, "buffer")), old);
  let value = operand;
  if (name === "add") value = old + operand;
  else if (name === "sub") value = old - operand;
  else if (name === "and") value = old & operand;
  else if (name === "or") value = old | operand;
  else if (name === "xor") value = old ^ operand;
  else if (name === "compareExchange") {
    const expected = $compute(
      "Bytes.decode",
      "number|bigint",
      undefined,
      type,
      $compute("Bytes.encode", "string", undefined, type, operand),
    );
    value = old === expected ? replacement : old;
  }
  typedSet(array, index, value);
  return name === "store" ? operand : old;
}

function atomicIsLockFree(size) {
  size = toInteger(size);
  return size === 1 || size === 2 || size === 4 || size === 8;
}
