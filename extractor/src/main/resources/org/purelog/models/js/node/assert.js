// node:assert.

function assertOk(value, message) {
  if (!value) assertFail(value, true, message);
}

// The error holds both values, and its message shows them.
function assertFail(actual, expected, message) {
  if ($kind(message) === "Error") throw message;
  if (!$exact() && ($isObject(actual) || $isObject(expected))) hostRead([actual, expected]);
  const error = newError(
    $builtin("node:assert.AssertionError.prototype"),
    message === undefined ? "The assertion failed" : `${message}`,
  );
  $defineData(error, "name", "AssertionError", true, false, true);
  $defineData(error, "code", "ERR_ASSERTION", true, true, true);
  $defineData(error, "actual", actual, true, true, true);
  $defineData(error, "expected", expected, true, true, true);
  if (!$exact()) $defineData(error, $any("string"), $any("boolean|string"), true, true, true);
  throw error;
}

function assertEqual(strict, wanted, actual, expected, message) {
  if (!$exact()) hostEnter("assert");
  if ((sameValue(actual, expected) || (!strict && actual == expected)) !== wanted)
    assertFail(actual, expected, message);
}

function assertDeepEqual(strict, wanted, actual, expected, message) {
  if (nodeDeepEqual(strict, actual, expected) !== wanted) assertFail(actual, expected, message);
}

function assertMatch(wanted, text, pattern, message) {
  if (!$exact()) hostCheck(text, pattern);
  if (($call(regExpExec, pattern, text) !== null) !== wanted) assertFail(text, pattern, message);
}

function assertFailNow(actual, expected, message) {
  assertFail(actual, expected, expected === undefined ? actual : message);
}

function assertThrows(action, expected) {
  if (typeof action !== "function") throw hostBadArgument(action);
  try {
    action();
  } catch (error) {
    if ($kind(expected) === "RegExp") return assertMatch(true, `${error}`, expected);
    if (typeof expected === "function") {
      if (expected.prototype !== undefined && error instanceof expected) return;
      if (expected === $builtin("Error") || inheritsFrom(expected, $builtin("Error")))
        assertFail(error, expected);
      return assertOk($call(expected, {}, error) === true);
    }
    const keys = $isObject(expected) ? enumerableKeys(expected, "enumerable") : [];
    for (let index = 0; index < keys.length; index++) {
      const key = $ownField(keys, index, "value");
      if ($kind(expected[key]) === "RegExp" && typeof error[key] === "string")
        assertMatch(true, error[key], expected[key]);
      else assertDeepEqual(true, true, error[key], expected[key]);
    }
    return;
  }
  assertOk(false, "Missing expected exception");
}

function nodeDeepEqual(strict, left, right) {
  if ($exact()) return isDeeplyEqual(strict, left, right, newList());
  hostEnter("deep equality");
  hostRead([left, right]);
  return $any("boolean");
}

// A pair that is already being compared is taken to be equal, which ends cycles.
function isDeeplyEqual(strict, left, right, pairs) {
  if (sameValue(left, right)) return true;
  if (typeof left !== "object" || typeof right !== "object" || left === null || right === null) {
    return !strict && !$isObject(left) && !$isObject(right) && left == right;
  }
  const kind = $kind(left);
  if (kind !== $kind(right) || (strict && getPrototypeOf(left) !== getPrototypeOf(right)))
    return false;
  if (kind === "Array" && left.length !== right.length) return false;
  if (kind === "Date" && !sameValue(+left, +right)) return false;
  if ((kind === "RegExp" || kind === "Error") && `${left}` !== `${right}`) return false;
  if (!sameValue($slot(left, "value"), $slot(right, "value"))) return false;
  if (kind === "Map" || kind === "Set" || isBuffer(left) || kind === "DataView")
    hostEnter("deep equality of a " + kind);
  const pair = hashKey(left) + hashKey(right);
  if (pair in pairs) return true;
  pairs[pair] = true;
  const which = strict ? "enumerableAll" : "enumerable";
  const keys = enumerableKeys(left, which);
  if (keys.length !== enumerableKeys(right, which).length) return false;
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    if (!isEnumerable(right, key) || !isDeeplyEqual(strict, left[key], right[key], pairs))
      return false;
  }
  return true;
}
