// The methods that change an array in place. The brief paths store at an unknown index, which on an
// array is a write of its length and key set too.

function arrayPush(...items) {
  let object = this;
  if (!$isObject(object)) object = toObject(object);
  if (!$exact()) {
    if ($kind(object) !== "Array") checkLength(toLength(object.length));
    if (items.length !== 0) object[$any("number")] = $ownField(items, $any("number"), "value");
    if (
      items.length === 0 ||
      $kind(object) !== "Array" ||
      !$ownField(object, "length", "writable")
    ) {
      object.length = $any("number");
    }
    return $any("number");
  }
  let length = object.length;
  if ($kind(object) !== "Array") checkLength((length = toLength(length)) + items.length);
  for (let index = 0; index < items.length; index++) object[length++] = items[index];
  return (object.length = length);
}

function arrayPop() {
  let object = this;
  if (!$isObject(object)) object = toObject(object);
  const length = $exact() ? toLength(object.length) : (+object.length, $any("number"));
  if ($exact() && length === 0) {
    object.length = 0;
    return undefined;
  }
  const last = length - 1;
  const value = object[last];
  delete object[last];
  object.length = last;
  return value;
}

// Any element may move to any index, and leave a hole. The keys are in different registers, or the
// machine would take the copy to keep each index.
function shuffle(object) {
  const index = $any("number");
  do {
    if (index < object.length && index in object) object[$any("number")] = $element(object, index);
    if ($any("boolean")) delete object[index];
  } while ($any("boolean"));
}

function moveElements(object, from, to, count) {
  const backwards = from < to && to < from + count;
  for (let step = 0; step < count; step++) {
    const offset = backwards ? count - 1 - step : step;
    if (from + offset in object) object[to + offset] = object[from + offset];
    else delete object[to + offset];
  }
}

function arrayShift() {
  let object = this;
  if (!$isObject(object)) object = toObject(object);
  if (!$exact()) {
    shuffle(object);
    object.length = $any("number");
    return object[$any("number")];
  }
  const length = toLength(object.length);
  const first = length === 0 ? undefined : object[0];
  replaceRange(object, length, 0, length === 0 ? 0 : 1, newList(), 0);
  return first;
}

function arrayUnshift(...items) {
  let object = this;
  if (!$isObject(object)) object = toObject(object);
  if (!$exact()) {
    if ($kind(object) !== "Array") checkLength(toLength(object.length));
    shuffle(object);
    if (items.length !== 0) object[$any("number")] = $ownField(items, $any("number"), "value");
    return (object.length = $any("number"));
  }
  const length = toLength(object.length);
  checkLength(length + items.length);
  return replaceRange(object, length, 0, 0, items, 0);
}

// Puts the items from an index on in place of a range, and gives the new length.
function replaceRange(object, length, start, removed, items, from) {
  const added = items.length > from ? items.length - from : 0;
  const end = length - removed + added;
  if (added < removed) {
    moveElements(object, start + removed, start + added, length - start - removed);
    for (let index = length - 1; index >= end; index--) delete object[index];
  } else if (added > removed) {
    for (let index = length - 1; index >= start + removed; index--) {
      moveElements(object, index, index - removed + added, 1);
    }
  }
  for (let index = 0; index < added; index++) object[start + index] = items[from + index];
  return (object.length = end);
}

function arraySplice(...given) {
  let object = this;
  if (!$isObject(object)) object = toObject(object);
  if (!$exact()) return $apply(spliceBriefly, object, given);
  const length = toLength(object.length);
  const start = toPosition(given[0], length, 0);
  const removed = spliceCount(given, length, start);
  checkLength(length - removed + (given.length > 2 ? given.length - 2 : 0));
  const result = copyRange(object, start, removed);
  replaceRange(object, length, start, removed, given, 2);
  return result;
}

function spliceBriefly(start, count, ...items) {
  const removed = $call(arraySlice, this, start, count);
  if ($kind(this) !== "Array") checkLength($any("number"));
  shuffle(this);
  if (items.length !== 0) this[$any("number")] = $ownField(items, $any("number"), "value");
  this.length = $any("number");
  return removed;
}

function arrayReverse() {
  let object = this;
  if (!$isObject(object)) object = toObject(object);
  if (!$exact()) {
    shuffle(object);
    return object;
  }
  for (let lower = 0, upper = toLength(object.length) - 1; lower < upper; lower++, upper--) {
    const hasLower = lower in object;
    const lowerValue = hasLower ? object[lower] : undefined;
    const hasUpper = upper in object;
    if (hasUpper) object[lower] = object[upper];
    else if (hasLower) delete object[lower];
    if (hasLower) object[upper] = lowerValue;
    else if (hasUpper) delete object[upper];
  }
  return object;
}

function arrayFill(value, start, end) {
  let object = this;
  if (!$isObject(object)) object = toObject(object);
  if (!$exact()) {
    (+object.length, +start, +end);
    while ($any("boolean")) object[$any("number")] = value;
    return object;
  }
  const length = toLength(object.length);
  let index = toPosition(start, length, 0);
  for (const to = toPosition(end, length, length); index < to; index++) object[index] = value;
  return object;
}

function arrayCopyWithin(target, start, end) {
  const object = toObject(this);
  if (!$exact()) {
    (+target, +start, +end);
    shuffle(object);
    return object;
  }
  const length = toLength(object.length);
  const to = toPosition(target, length, 0);
  const from = toPosition(start, length, 0);
  const count = toPosition(end, length, length) - from;
  moveElements(object, from, to, count < length - to ? count : length - to);
  return object;
}

function arraySort(comparator) {
  if (comparator !== undefined && typeof comparator !== "function") {
    throw $error("TypeError", "Expected a function");
  }
  let object = this;
  if (!$isObject(object)) object = toObject(object);
  if (!$exact()) {
    while ($any("boolean")) {
      const value = object[$any("number")];
      if (value === undefined) continue;
      if (comparator === undefined) `${value}`;
      else +comparator(value, value);
    }
    shuffle(object);
    return object;
  }
  const length = toLength(object.length);
  const list = newList();
  for (let index = 0; index < length; index++) {
    if (index in object) list[list.length] = object[index];
  }
  const sorted = mergeSort(list, comparator);
  for (let index = 0; index < length; index++) {
    if (index < sorted.length) object[index] = sorted[index];
    else delete object[index];
  }
  return object;
}

function arrayToSorted(comparator) {
  if (comparator !== undefined && typeof comparator !== "function") {
    throw $error("TypeError", "Expected a function");
  }
  const object = toObject(this);
  if (!$exact()) return $call(arraySort, looseCopy(object), comparator);
  const length = toLength(object.length);
  const copy = newArray(length);
  for (let index = 0; index < length; index++)
    $defineData(copy, index, object[index], true, true, true);
  return $call(arraySort, copy, comparator);
}

// Stable. As in V8, the comparator gets the later element first.
function mergeSort(list, comparator) {
  const length = list.length;
  let spare = newList();
  for (let width = 1; width < length; width *= 2) {
    for (let start = 0; start < length; start += 2 * width) {
      const middle = start + width < length ? start + width : length;
      const end = middle + width < length ? middle + width : length;
      for (let index = start, left = start, right = middle; index < end; index++) {
        const takesRight =
          left === middle || (right < end && sortsBefore(list[right], list[left], comparator));
        spare[index] = takesRight ? list[right++] : list[left++];
      }
    }
    const merged = spare;
    spare = list;
    list = merged;
  }
  return list;
}

function sortsBefore(first, second, comparator) {
  if (first === undefined || second === undefined) return first !== undefined;
  return comparator === undefined ? `${first}` < `${second}` : +comparator(first, second) < 0;
}
