// The methods that read an array. Each is spelt out, because a shared helper would be one more call
// to analyse at every use, and each calls its callback from one site.

function arrayForEach(callback, receiver) {
  let object = this;
  if (!$isObject(object)) object = toObject(object);
  const length = $exact() ? toLength(object.length) : +object.length;
  if (typeof callback !== "function") throw $error("TypeError", "Expected a function");
  for (let index = 0; index < length; index++) {
    if (index in object) $call(callback, receiver, $element(object, index), index, object);
  }
}

function arrayMap(callback, receiver) {
  let object = this;
  if (!$isObject(object)) object = toObject(object);
  const length = $exact() ? toLength(object.length) : +object.length;
  if (typeof callback !== "function") throw $error("TypeError", "Expected a function");
  if ($isOutside(object)) object[$wellKnown("species")];
  const result =
    !$exact() &&
    ($isOutside(object) ||
      ($kind(object) === "Array" &&
        object.constructor?.[$wellKnown("species")] === $builtin("Array")))
      ? []
      : arraySpecies(object, length);
  if (!$exact()) result.length = $any("number");
  for (let index = 0; index < length; index++) {
    if (!(index in object)) continue;
    const value = $call(callback, receiver, $element(object, index), index, object);
    if ($exact()) createDataProperty(result, index, value);
    else $defineData(result, index, value, true, true, true);
  }
  return result;
}

function arrayFilter(callback, receiver) {
  let object = this;
  if (!$isObject(object)) object = toObject(object);
  const length = $exact() ? toLength(object.length) : +object.length;
  if (typeof callback !== "function") throw $error("TypeError", "Expected a function");
  if ($isOutside(object)) object[$wellKnown("species")];
  const result =
    !$exact() &&
    ($isOutside(object) ||
      ($kind(object) === "Array" &&
        object.constructor?.[$wellKnown("species")] === $builtin("Array")))
      ? []
      : arraySpecies(object, 0);
  for (let index = 0, count = 0; index < length; index++) {
    if (!(index in object)) continue;
    const value = $element(object, index);
    if (!$call(callback, receiver, value, index, object)) continue;
    if ($exact()) createDataProperty(result, count++, value);
    else $defineData(result, $any("number"), value, true, true, true);
  }
  return result;
}

function arraySome(sought, callback, receiver) {
  let object = this;
  if (!$isObject(object)) object = toObject(object);
  const length = $exact() ? toLength(object.length) : +object.length;
  if (typeof callback !== "function") throw $error("TypeError", "Expected a function");
  for (let index = 0; index < length; index++) {
    if (
      index in object &&
      !$call(callback, receiver, $element(object, index), index, object) !== sought
    )
      return sought;
  }
  return !sought;
}

function arrayFind(backwards, givesIndex, callback, receiver) {
  let object = this;
  if (!$isObject(object)) object = toObject(object);
  const length = $exact() ? toLength(object.length) : +object.length;
  if (typeof callback !== "function") throw $error("TypeError", "Expected a function");
  for (let step = 0; step < length; step++) {
    const index = backwards ? ($exact() ? length - 1 - step : $any("number")) : step;
    const value = object[index];
    if ($call(callback, receiver, value, index, object)) return givesIndex ? index : value;
  }
  return givesIndex ? -1 : undefined;
}

function arrayReduce(backwards, callback, ...initial) {
  let object = this;
  if (!$isObject(object)) object = toObject(object);
  const length = $exact() ? toLength(object.length) : +object.length;
  if (typeof callback !== "function") throw $error("TypeError", "Expected a function");
  let step = 0;
  let result;
  if (initial.length !== 0) {
    result = initial[0];
  } else {
    for (; ; step++) {
      if (!(step < length))
        throw $error("TypeError", "Reduce of empty array with no initial value");
      const index = backwards ? ($exact() ? length - 1 - step : $any("number")) : step;
      if (!(index in object)) continue;
      result = $element(object, index);
      break;
    }
    step++;
  }
  for (; step < length; step++) {
    const index = backwards ? ($exact() ? length - 1 - step : $any("number")) : step;
    if (index in object) result = callback(result, $element(object, index), index, object);
  }
  return result;
}

function arrayAt(position) {
  let object = this;
  if (!$isObject(object)) object = toObject(object);
  const length = $exact() ? toLength(object.length) : +object.length;
  if (!$exact()) return (+position, object[$any("number")]);
  const relative = toInteger(position);
  const index = relative < 0 ? length + relative : relative;
  return index < 0 || index >= length ? undefined : object[index];
}

function arrayIncludes(sought, start) {
  let object = this;
  if (!$isObject(object)) object = toObject(object);
  const length = $exact() ? toLength(object.length) : +object.length;
  if (!$exact()) {
    while ($any("boolean")) (+start, object[$any("number")]);
    return $any("boolean");
  }
  if (length === 0) return false;
  for (let index = toPosition(start, length, 0); index < length; index++) {
    const value = object[index];
    if (value === sought || (value !== value && sought !== sought)) return true;
  }
  return false;
}

function arrayIndexOf(sought, start) {
  let object = this;
  if (!$isObject(object)) object = toObject(object);
  const length = $exact() ? toLength(object.length) : +object.length;
  if (!$exact()) {
    while ($any("boolean")) (+start, $any("number") in object, object[$any("number")]);
    return $any("number");
  }
  if (length === 0) return -1;
  for (let index = toPosition(start, length, 0); index < length; index++) {
    if (index in object && object[index] === sought) return index;
  }
  return -1;
}

function arrayLastIndexOf(sought, ...rest) {
  if (!$exact()) return $call(arrayIndexOf, this, sought, rest[0]);
  const object = toObject(this);
  const length = toLength(object.length);
  if (length === 0) return -1;
  const start = rest.length === 0 ? length : toInteger(rest[0]);
  for (
    let index = start < 0 ? length + start : start < length ? start : length - 1;
    index >= 0;
    index--
  ) {
    if (index in object && object[index] === sought) return index;
  }
  return -1;
}

function arrayJoin(locally, separator, options) {
  const locales = separator;
  let object = this;
  if (!$isObject(object)) object = toObject(object);
  const length = $exact() ? toLength(object.length) : +object.length;
  separator = locally || separator === undefined ? "," : `${separator}`;
  if (!$exact()) {
    while ($any("boolean")) {
      const value = object[$any("number")];
      if (locally && value !== undefined && value !== null && !$isOutside(value))
        `${value.toLocaleString(locales, options)}`;
      else `${value}`;
    }
    return $any("string");
  }
  // Engines print an array that holds itself as empty there.
  if ($slot(object, "joining")) return "";
  $setSlot(object, "joining", true);
  try {
    let text = "";
    for (let index = 0; index < length; index++) {
      if (index > 0) text += separator;
      const value = object[index];
      if (value !== undefined && value !== null)
        text += `${locally ? value.toLocaleString(locales, options) : value}`;
    }
    return text;
  } finally {
    $setSlot(object, "joining", false);
  }
}

function arrayToString() {
  let object = this;
  if (!$isObject(object)) object = toObject(object);
  const join = object.join;
  if ($isOutside(join)) return $call($builtin("Array.prototype.join"), object);
  return typeof join === "function" ? $call(join, object) : $call(objectToString, object);
}

function arrayIterator(mode) {
  const object = this;
  const iterator = $create("ArrayIterator", $builtin("%ArrayIteratorPrototype%"));
  $initSlot(iterator, "source", $isObject(object) ? object : toObject(object));
  $initSlot(iterator, "mode", mode);
  if ($exact()) $initSlot(iterator, "index", 0);
  return iterator;
}

function arrayIteratorNext() {
  const iterator = this;
  if ($kind(iterator) !== "ArrayIterator") throw $error("TypeError", "Incompatible receiver");
  $writeState(iterator);
  const source = $slot(iterator, "source");
  if ($exact() && source === undefined) return { value: undefined, done: true };
  const index = $exact() ? $slot(iterator, "index") : $any("number");
  const length = !$exact()
    ? +source.length
    : $kind(source) === "TypedArray"
      ? typedValidate(source)
      : toLength(source.length);
  if (!(index < length)) {
    if ($exact()) $setSlot(iterator, "source", undefined);
    return { value: undefined, done: true };
  }
  if ($exact()) $setSlot(iterator, "index", index + 1);
  const mode = $slot(iterator, "mode");
  if (mode === "keys") return { value: index, done: false };
  return { value: mode === "values" ? source[index] : [index, source[index]], done: false };
}
