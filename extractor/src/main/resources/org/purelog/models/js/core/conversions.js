// The standard's conversions and tests, and the hooks that apply operators to objects.

function doNothing() {
  // The result is undefined.
}

function returnThis() {
  return this;
}

function newList() {
  return $create("List", null);
}

// A method from outside is a coercion of the client's, which is assumed to have no effect. If
// `ordinary` is set, Symbol.toPrimitive is passed over.
function toPrimitive(object, hint, ordinary) {
  "converts";
  if (!$isObject(object)) return object;
  if ($isOutside(object)) {
    +object;
    return $any("string|number");
  }
  const convert = ordinary ? undefined : object[$wellKnown("toPrimitive")];
  if (convert !== undefined && convert !== null) {
    if ($isOutside(convert)) return $any("string|number");
    const result = $call(convert, object, hint);
    if ($isObject(result)) throw $error("TypeError", "Cannot convert object to primitive value");
    return result;
  }
  const first = hint === "string" ? object.toString : object.valueOf;
  if ($isOutside(first)) return $any("string|number");
  if (typeof first === "function" && first !== $builtin("Object.prototype.valueOf")) {
    const result = $call(first, object);
    if (!$isObject(result)) return result;
  }
  const second = hint === "string" ? object.valueOf : object.toString;
  if ($isOutside(second)) return $any("string|number");
  if (typeof second === "function") {
    const result = $call(second, object);
    if (!$isObject(result)) return result;
  }
  throw $error("TypeError", "Cannot convert object to primitive value");
}

function toKey(key) {
  return $isObject(key) ? toPrimitive(key, "string") : key;
}

// The key as a proxy's trap sees it.
function toStringOrSymbol(key) {
  return typeof key === "symbol" ? key : `${key}`;
}

function toInteger(value) {
  const number = +value;
  if (!$exact()) return $any("number");
  if (number !== number || number === 0) return 0;
  return number === Infinity || number === -Infinity ? number : number - (number % 1) + 0;
}

function toLength(value) {
  const number = +value;
  if (!$exact()) return $any("number");
  if (!(number > 0)) return 0;
  return number > 9007199254740991 ? 9007199254740991 : number - (number % 1);
}

function toIndex(value) {
  const index = toInteger(value);
  if (index < 0 || index > 9007199254740991) throw $error("RangeError", "Invalid index or length");
  return index;
}

// A position that counts from the end if it is negative, kept within 0 and length.
function toPosition(value, length, fallback) {
  if (value === undefined) return fallback;
  const index = toInteger(value);
  if (index < 0) return index + length > 0 ? index + length : 0;
  return index < length ? index : length;
}

function toObject(value) {
  "boxes";
  if ($isObject(value)) return value;
  if (typeof value === "string") return wrapString(value, $builtin("String.prototype"));
  let wrapper;
  if (typeof value === "number") wrapper = $create("Number", $builtin("Number.prototype"));
  else if (typeof value === "boolean") wrapper = $create("Boolean", $builtin("Boolean.prototype"));
  else if (typeof value === "symbol") wrapper = $create("Symbol", $builtin("Symbol.prototype"));
  else if (typeof value === "bigint") wrapper = $create("BigInt", $builtin("BigInt.prototype"));
  else throw $error("TypeError", "Cannot convert undefined or null to object");
  $initSlot(wrapper, "value", value);
  return wrapper;
}

function wrapString(text, prototype) {
  const wrapper = $create("String", prototype);
  $initSlot(wrapper, "value", text);
  for (let index = 0; index < text.length; index++) {
    $defineData(wrapper, index, $exact() ? text[index] : $any("string"), false, true, false);
  }
  $defineData(wrapper, "length", text.length, false, false, false);
  return wrapper;
}

function getMethod(value, key) {
  const method = value[key];
  if (method === undefined || method === null) return undefined;
  if (typeof method !== "function") throw $error("TypeError", "The property is not a function");
  return method;
}

function sameValue(left, right) {
  if (!$exact()) return $any("boolean");
  if (left === right) return left !== 0 || 1 / left === 1 / right;
  return left !== left && right !== right;
}

function isArray(value) {
  if ($kind(value) === "Array") return true;
  if ($kind(value) !== "Proxy" || $isOutside(value)) return false;
  proxyHandler(value);
  return isArray($slot(value, "target"));
}

function prototypeFor(newTarget, fallback) {
  const prototype = newTarget.prototype;
  return $isObject(prototype) ? prototype : fallback;
}

function speciesConstructor(object, fallback) {
  if ($isOutside(object)) object[$wellKnown("species")];
  const constructor = object.constructor;
  if (constructor === undefined || $isOutside(constructor)) return fallback;
  if (!$isObject(constructor))
    throw $error("TypeError", "The constructor property is not an object");
  const species = constructor[$wellKnown("species")];
  if (species === undefined || species === null) return fallback;
  if (!$isConstructor(species)) throw $error("TypeError", "The species is not a constructor");
  return species;
}

function unaryOnObject(operator, object) {
  if (operator === "TO_KEY") return toPrimitive(object, "string");
  if (operator === "TO_STRING") return `${toPrimitive(object, "string")}`;
  let value = toPrimitive(object, "number");
  if (operator === "TO_NUMBER") return +value;
  if (operator === "NEGATE") return -value;
  if (operator === "BITWISE_NOT") return ~value;
  if (operator === "INCREMENT") return ++value;
  if (operator === "DECREMENT") return --value;
  return value++;
}

function binaryOnObjects(operator, left, right) {
  const equality = operator === "EQUAL" || operator === "NOT_EQUAL";
  if (equality) {
    if (left === undefined || left === null || right === undefined || right === null) {
      return operator !== "EQUAL";
    }
    if ($isObject(left) && $isObject(right)) return (left === right) === (operator === "EQUAL");
  }
  const hint = equality || operator === "ADD" ? "default" : "number";
  if ($isObject(left)) left = toPrimitive(left, hint);
  // Arithmetic makes its left operand numeric, which a symbol fails, before it converts the right.
  if ($exact() && typeof left === "symbol" && hint === "number" && !isComparison(operator)) -left;
  if ($isObject(right)) right = toPrimitive(right, hint);
  switch (operator) {
    case "ADD":
      return left + right;
    case "EQUAL":
      return left == right;
    case "NOT_EQUAL":
      return left != right;
    case "LESS":
      return left < right;
    case "GREATER":
      return left > right;
    case "LESS_OR_EQUAL":
      return left <= right;
    case "GREATER_OR_EQUAL":
      return left >= right;
    case "SUBTRACT":
      return left - right;
    case "MULTIPLY":
      return left * right;
    case "DIVIDE":
      return left / right;
    case "REMAINDER":
      return left % right;
    case "POWER":
      return left ** right;
    case "SHIFT_LEFT":
      return left << right;
    case "SHIFT_RIGHT":
      return left >> right;
    case "SHIFT_RIGHT_UNSIGNED":
      return left >>> right;
    case "BITWISE_AND":
      return left & right;
    case "BITWISE_OR":
      return left | right;
    default:
      return left ^ right;
  }
}

function isComparison(operator) {
  return (
    operator === "LESS" ||
    operator === "LESS_OR_EQUAL" ||
    operator === "GREATER" ||
    operator === "GREATER_OR_EQUAL"
  );
}

function convertAndCall(conversions, receiver, ...values) {
  if ($isObject(receiver)) receiver = convertForLeaf(receiver, conversions[0]);
  if (!$exact()) {
    // Converted values stay out of the array, which would still hold the objects.
    const value = values[$any("number")];
    const letters = textSlice(conversions, 1, undefined);
    const toText = textIndexOf(letters, "s", 0) >= 0;
    const toNumber = textIndexOf(letters, "n", 0) >= 0;
    while ($isObject(value) && $any("boolean")) {
      if (toText && $any("boolean")) `${value}`;
      if (toNumber && $any("boolean")) toPrimitive(value, "number");
    }
    const primitive = $any("undefined|string|number|bigint");
    return $call(this, receiver, primitive, primitive, primitive);
  }
  if (conversions[0] === "s" && (receiver === undefined || receiver === null))
    return $call(this, receiver);
  const last = conversions.length - 1;
  for (let index = 0; index < values.length; index++) {
    const conversion = conversions[index + 1 < last ? index + 1 : last];
    if (typeof values[index] === "symbol" && conversion !== "-") +values[index];
    if ($isObject(values[index])) values[index] = convertForLeaf(values[index], conversion);
  }
  return $apply(this, receiver, values);
}

// A leaf that does not convert an object cannot tell it from null.
function convertForLeaf(object, conversion) {
  if (conversion === "-") return null;
  const primitive = toPrimitive(object, conversion === "s" ? "string" : "number");
  if (conversion === "s") return `${primitive}`;
  return primitive === undefined ? NaN : primitive;
}
