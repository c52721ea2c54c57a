// The methods of typed arrays.

// Runs the Array method of the same name, which differs only in where it takes the length from.
function typedGeneric(method, ...values) {
  typedValidate(this);
  return $apply(method, this, values);
}

function typedMap(callback, receiver) {
  const length = typedValidate(this);
  if (typeof callback !== "function") throw $error("TypeError", "Expected a function");
  const result = typedSpeciesCreate(this, [length]);
  for (let index = 0; index < length; index++)
    result[index] = $call(callback, receiver, this[index], index, this);
  return result;
}

function typedFilter(callback, receiver) {
  const length = typedValidate(this);
  if (typeof callback !== "function") throw $error("TypeError", "Expected a function");
  const kept = newList();
  for (let index = 0; index < length; index++) {
    const value = this[index];
    if ($call(callback, receiver, value, index, this)) kept[kept.length] = value;
  }
  const result = typedSpeciesCreate(this, [kept.length]);
  for (let index = 0; index < kept.length; index++) result[index] = kept[index];
  return result;
}

function typedSlice(start, end) {
  const length = typedValidate(this);
  const from = toPosition(start, length, 0);
  const to = toPosition(end, length, length);
  const result = typedSpeciesCreate(this, [to > from ? to - from : 0]);
  const left = to > from ? typedValidate(this) : 0;
  for (let index = from; index < to && index < left; index++) result[index - from] = this[index];
  return result;
}

function typedSubarray(start, end) {
  const array = this;
  if ($kind(array) !== "TypedArray") throw $error("TypeError", "Incompatible receiver");
  const available = viewLength(array);
  const length = available < 0 ? 0 : available;
  const from = toPosition(start, length, 0);
  const buffer = $slot(array, "buffer");
  const offset = $slot(array, "offset") + from * $slot(array, "size");
  if (end === undefined && $slot(array, "count") === undefined)
    return typedSpeciesCreate(array, [buffer, offset]);
  const to = toPosition(end, length, length);
  return typedSpeciesCreate(array, [buffer, offset, to > from ? to - from : 0]);
}

function typedFill(value, start, end) {
  const length = typedValidate(this);
  value = toElement($slot(this, "type"), value);
  const from = toPosition(start, length, 0);
  const to = toPosition(end, length, length);
  typedValidate(this);
  for (let index = from; index < to; index++) typedSet(this, index, value);
  return this;
}

function typedSetFrom(source, offset) {
  const array = this;
  if ($kind(array) !== "TypedArray") throw $error("TypeError", "Incompatible receiver");
  offset = toInteger(offset);
  if (offset < 0) throw $error("RangeError", "Offset is out of bounds");
  const length = typedValidate(array);
  if ($kind(source) === "TypedArray") {
    checkSameContent(array, source);
    // The two may overlap.
    source = typedElements(source);
  }
  const count = toLength(toObject(source).length);
  if (offset + count > length) throw $error("RangeError", "Offset is out of bounds");
  for (let index = 0; index < count; index++) typedSet(array, offset + index, source[index]);
}

function typedElements(array) {
  const list = newList();
  for (let index = 0, length = typedValidate(array); index < length; index++)
    list[index] = typedGet(array, index);
  return list;
}

function typedCopy(array) {
  const elements = typedElements(array);
  const copy = typedCreate(typedDefaultConstructor(array), [elements.length]);
  for (let index = 0; index < elements.length; index++) typedSet(copy, index, elements[index]);
  return copy;
}

function compareElements(left, right) {
  if (left !== left || right !== right) return (left !== left) - (right !== right);
  if (left === 0 && right === 0) return (1 / left > 0) - (1 / right > 0);
  return left < right ? -1 : left > right ? 1 : 0;
}

function typedSort(copies, comparator) {
  if (comparator !== undefined && typeof comparator !== "function") {
    throw $error("TypeError", "Expected a function");
  }
  const array = copies ? typedCopy(this) : this;
  const sorted = mergeSort(typedElements(array), comparator ?? compareElements);
  for (let index = 0; sorted.length > 1 && index < sorted.length; index++)
    typedSet(array, index, sorted[index]);
  return array;
}

function typedToReversed() {
  return $call(arrayReverse, typedCopy(this));
}

function typedWith(position, value) {
  const length = typedValidate(this);
  const relative = toInteger(position);
  const index = relative < 0 ? length + relative : relative;
  value = toElement($slot(this, "type"), value);
  if (!typedHas(this, index)) throw $error("RangeError", "Invalid typed array index");
  const copy = typedCopy(this);
  typedSet(copy, index, value);
  return copy;
}
