// Making arrays, and the methods that copy one.

function arrayConstructor(...items) {
  let array = items;
  if (items.length === 1) {
    const length = items[0];
    if (typeof length === "number") {
      array = [];
      array.length = length;
    } else {
      array = [length];
    }
  }
  if (new.target !== undefined && new.target !== $builtin("Array")) {
    const instance = $create("Array", prototypeFor(new.target, $builtin("Array.prototype")));
    instance.length = array.length;
    for (let index = 0; index < array.length; index++) {
      if (!$hasOwn(array, index)) break;
      $defineData(instance, index, $ownField(array, index, "value"), true, true, true);
    }
    return instance;
  }
  return array;
}

function arrayFromList(list) {
  const array = [];
  for (let index = 0; index < list.length; index++) {
    $defineData(array, index, $ownField(list, index, "value"), true, true, true);
  }
  return array;
}

// Loading the species of an outside object stands for running the constructor that it may have.
function arraySpecies(original, length) {
  if ($isOutside(original)) original[$wellKnown("species")];
  const constructor = !$isOutside(original) && isArray(original) ? original.constructor : undefined;
  let species = constructor;
  if ($isOutside(constructor)) species = undefined;
  else if ($isObject(constructor)) species = constructor[$wellKnown("species")] ?? undefined;
  if (species === undefined || species === $builtin("Array")) {
    const array = [];
    array.length = length;
    return array;
  }
  if (!$isConstructor(species)) throw $error("TypeError", "The species is not a constructor");
  const result = new species(length);
  // The brief paths define elements unchecked, so here the result may refuse one or run a trap.
  if (!$exact() && $any("boolean")) {
    if ($isObject($slot(result, "exotic")))
      createDataProperty(result, $any("number"), original[$any("number")]);
    else throw $error("TypeError", "Cannot define the property");
  }
  return result;
}

function arrayFrom(items, callback, receiver) {
  if (callback !== undefined && typeof callback !== "function") {
    throw $error("TypeError", "Expected a function");
  }
  const plain = this === $builtin("Array") || !$isConstructor(this);
  const method = items[$wellKnown("iterator")];
  if (method !== undefined && method !== null) {
    const result = plain ? [] : new this();
    const counter = $exact() ? newList() : undefined;
    iterate(items, (item) => {
      const index = $exact() ? counter.length++ : $any("number");
      const value = callback === undefined ? item : $call(callback, receiver, item, index);
      if ($exact() || !plain) createDataProperty(result, index, value);
      else $defineData(result, index, value, true, true, true);
    });
    if ($exact() || !plain) result.length = $exact() ? counter.length : $any("number");
    return result;
  }
  const length = toLength(items.length);
  const result = plain ? [] : new this(length);
  for (let index = 0; index < length; index++) {
    const item = items[index];
    const value = callback === undefined ? item : $call(callback, receiver, item, index);
    if ($exact() || !plain) createDataProperty(result, index, value);
    else $defineData(result, index, value, true, true, true);
  }
  result.length = length;
  return result;
}

function arrayOf(...items) {
  if (this === $builtin("Array") || !$isConstructor(this)) return items;
  const result = new this(items.length);
  for (let index = 0; index < items.length; index++)
    createDataProperty(result, index, items[index]);
  result.length = items.length;
  return result;
}

function arraySlice(start, end) {
  let object = this;
  if (!$isObject(object)) object = toObject(object);
  if (!$exact()) {
    (+object.length, +start, +end);
    if ($isOutside(object)) object[$wellKnown("species")];
    const copy =
      $kind(object) === "Arguments" ||
      $isOutside(object) ||
      ($kind(object) === "Array" &&
        object.constructor?.[$wellKnown("species")] === $builtin("Array"))
        ? []
        : arraySpecies(object, $any("number"));
    const index = $any("number");
    while ($any("boolean")) {
      if (index in object)
        $defineData(copy, $any("number"), $element(object, index), true, true, true);
    }
    copy.length = $any("number");
    return copy;
  }
  const length = toLength(object.length);
  const from = toPosition(start, length, 0);
  const to = toPosition(end, length, length);
  return copyRange(object, from, to > from ? to - from : 0);
}

function copyRange(object, from, count) {
  const result = arraySpecies(object, count);
  for (let index = 0; index < count; index++) {
    if (from + index in object) createDataProperty(result, index, object[from + index]);
  }
  result.length = count;
  return result;
}

function arrayConcat(...items) {
  let part = this;
  if (!$isObject(part)) part = toObject(part);
  if ($isOutside(part)) part[$wellKnown("species")];
  const result =
    !$exact() &&
    ($isOutside(part) ||
      ($kind(part) === "Array" &&
        part.constructor?.[$wellKnown("species")] === $builtin("Array")))
      ? []
      : arraySpecies(part, 0);
  if ($exact()) return concatenate(result, part, items);
  result.length = $any("number");
  for (;;) {
    const index = $any("number");
    if (!$isObject(part)) {
      $defineData(result, $any("number"), part, true, true, true);
    } else if (
      $isOutside(part) ||
      part[$wellKnown("isConcatSpreadable")] !== undefined ||
      $kind(part) === "Proxy"
    ) {
      if ($any("boolean")) checkLength($any("number"));
      $defineData(result, $any("number"), part, true, true, true);
      if (index < part.length && index in part)
        $defineData(result, $any("number"), $element(part, index), true, true, true);
    } else if ($kind(part) !== "Array") {
      $defineData(result, $any("number"), part, true, true, true);
    } else if (index < part.length && index in part) {
      $defineData(result, $any("number"), $element(part, index), true, true, true);
    }
    if ($any("boolean")) return result;
    part = $ownField(items, $any("number"), "value");
  }
}

function concatenate(result, first, items) {
  let count = 0;
  for (let position = -1; position < items.length; position++) {
    const part = position < 0 ? first : items[position];
    const flag = $isObject(part) ? part[$wellKnown("isConcatSpreadable")] : false;
    if (flag === undefined ? isArray(part) : flag) {
      const length = toLength(part.length);
      checkLength(count + length);
      for (let index = 0; index < length; index++, count++) {
        if (index in part) createDataProperty(result, count, part[index]);
      }
    } else {
      createDataProperty(result, count++, part);
    }
  }
  result.length = count;
  return result;
}

function checkLength(length) {
  if (length > 9007199254740991) throw $error("TypeError", "The array would be too long");
}

function arrayFlat(depth) {
  const object = toObject(this);
  const length = toLength(object.length);
  const limit = depth === undefined ? 1 : toInteger(depth);
  const result = arraySpecies(object, 0);
  flatten(result, 0, object, length, limit, undefined, undefined);
  return result;
}

function arrayFlatMap(callback, receiver) {
  const object = toObject(this);
  const length = toLength(object.length);
  if (typeof callback !== "function") throw $error("TypeError", "Expected a function");
  const result = arraySpecies(object, 0);
  flatten(result, 0, object, length, 1, callback, receiver);
  return result;
}

function flatten(result, count, source, length, depth, callback, receiver) {
  for (let index = 0; index < length; index++) {
    if (!(index in source)) continue;
    let value = $element(source, index);
    if (callback !== undefined) value = $call(callback, receiver, value, index, source);
    if (depth > 0 && ($kind(value) === "Array" || ($kind(value) === "Proxy" && isArray(value)))) {
      count = flatten(
        result,
        count,
        value,
        toLength(value.length),
        depth === 1 ? 0 : depth - 1,
        undefined,
        undefined,
      );
    } else if ($exact()) {
      createDataProperty(result, count++, value);
    } else {
      $defineData(result, $any("number"), value, true, true, true);
    }
  }
  return count;
}

// A new array that holds any element of an object at any index.
function looseCopy(object) {
  const copy = [];
  copy.length = toLength(object.length);
  while ($any("boolean"))
    $defineData(copy, $any("number"), object[$any("number")], true, true, true);
  return copy;
}

function newArray(length) {
  const array = [];
  array.length = length;
  return array;
}

function arrayToReversed() {
  const object = toObject(this);
  if (!$exact()) return looseCopy(object);
  const length = toLength(object.length);
  const result = newArray(length);
  for (let index = 0; index < length; index++)
    $defineData(result, index, object[length - 1 - index], true, true, true);
  return result;
}

function arrayWith(position, value) {
  const object = toObject(this);
  const length = toLength(object.length);
  const relative = toInteger(position);
  const chosen = relative < 0 ? length + relative : relative;
  if (chosen < 0 || chosen >= length) throw $error("RangeError", "Invalid index");
  const result = newArray(length);
  for (let index = 0; index < length; index++) {
    $defineData(result, index, index === chosen ? value : object[index], true, true, true);
  }
  return result;
}

function spliceCount(given, length, start) {
  if (given.length < 2) return given.length === 0 ? 0 : length - start;
  const count = toInteger(given[1]);
  return count < 0 ? 0 : count < length - start ? count : length - start;
}

function arrayToSpliced(...given) {
  const object = toObject(this);
  const length = toLength(object.length);
  const start = toPosition(given[0], length, 0);
  const removed = spliceCount(given, length, start);
  const added = given.length > 2 ? given.length - 2 : 0;
  checkLength(length + added - removed);
  const result = newArray(length + added - removed);
  for (let index = 0; index < result.length; index++) {
    const value =
      index < start
        ? object[index]
        : index < start + added
          ? given[index - start + 2]
          : object[index - added + removed];
    $defineData(result, index, value, true, true, true);
  }
  return result;
}
