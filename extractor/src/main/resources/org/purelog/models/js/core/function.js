// Function, eval and instanceof.

function globalEval(source) {
  return typeof source === "string" ? $evaluate("eval") : source;
}

// The text cannot run before the function is called, so making one is no effect.
function functionConstructor(name, body, ...texts) {
  if (name === "Function" && texts[0] === undefined) {
    if (body === "return this" || body === "return this;" || body === "return this ") {
      return function () {
        return this === undefined || this === null ? $builtin("globalThis") : toObject(this);
      };
    }
    if (body === undefined || body === "") return function () {};
  }
  `${body}`;
  for (let index = 0; index < texts.length; index++) `${texts[index]}`;
  if ($exact()) return $evaluate(name);
  if ($any("boolean")) throw $error("SyntaxError", "Invalid function text");
  const made = function (...values) {
    $evaluate(name);
    return $unknown(name, made, this, values);
  };
  if (name === "GeneratorFunction") $setPrototype(made, $builtin("%GeneratorFunction.prototype%"));
  if (name === "AsyncFunction") $setPrototype(made, $builtin("%AsyncFunction.prototype%"));
  if (name === "AsyncGeneratorFunction")
    $setPrototype(made, $builtin("%AsyncGeneratorFunction.prototype%"));
  if (new.target !== undefined && new.target !== $builtin("Function"))
    $setPrototype(made, new.target.prototype);
  return made;
}

function functionApply(receiver, list) {
  if ($exact() && typeof this !== "function") {
    throw $error("TypeError", "Cannot apply what is not a function");
  }
  if (list === undefined || list === null) return $call(this, receiver);
  if (!$exact() && ($kind(list) === "Array" || $kind(list) === "Arguments" || $isOutside(list))) {
    return $apply(this, receiver, list);
  }
  return $apply(this, receiver, listFromArrayLike(list));
}

function applyToArrayLike(callee, receiver, list) {
  return $apply(callee, receiver, listFromArrayLike(list));
}

function constructFromArrayLike(callee, list, newTarget) {
  return $construct(callee, listFromArrayLike(list), newTarget);
}

function listFromArrayLike(object) {
  if (!$isObject(object)) throw $error("TypeError", "The list of arguments must be an object");
  const length = toLength(object.length);
  const list = newList();
  for (let index = 0; index < length; index++) list[index] = object[index];
  return list;
}

function functionBind(receiver, ...bound) {
  const target = this;
  if (typeof target !== "function") throw $error("TypeError", "Cannot bind what is not a function");
  const result =
    !$isConstructor(target)
      ? (...given) => $apply(target, receiver, bound.length === 0 ? given : joinLists(bound, given))
      : function (...given) {
          const values = bound.length === 0 ? given : joinLists(bound, given);
          if (new.target === undefined) return $apply(target, receiver, values);
          return $construct(
            target,
            values,
            $slot(new.target, "boundTarget") === undefined ? new.target : target,
          );
        };
  $initSlot(result, "boundTarget", target);
  if ($exact()) {
    $defineData(result, "prototype", undefined, true, false, true);
    $delete(result, "prototype");
    $setPrototype(result, getPrototypeOf(target));
    const length = getOwnProperty(target, "length") === undefined ? 0 : target.length;
    const left = typeof length === "number" ? toInteger(length) - bound.length : 0;
    $defineData(result, "length", left > 0 ? left : 0, false, false, true);
    const name = target.name;
    $defineData(
      result,
      "name",
      "bound " + (typeof name === "string" ? name : ""),
      false,
      false,
      true,
    );
  } else {
    (target.length, target.name);
    const prototype = $getPrototype(target);
    if (prototype !== $builtin("Function.prototype") && !$isOutside(prototype))
      $setPrototype(result, prototype);
    $defineData(result, "length", $any("number"), false, false, true);
    $defineData(result, "name", $any("string"), false, false, true);
    $defineData(result, "prototype", undefined, true, false, true);
  }
  return result;
}

function joinLists(first, second) {
  const list = newList();
  for (let index = 0; index < first.length; index++) list[index] = $ownField(first, index, "value");
  for (let index = 0; index < second.length; index++)
    list[first.length + index] = $ownField(second, index, "value");
  return list;
}

function functionToString() {
  if (typeof this !== "function") throw $error("TypeError", "The receiver is not a function");
  if (!$exact()) return $any("string");
  const text = $sourceText(this);
  if (text !== undefined) return text;
  const named =
    $kind(this) === "Function" && $slot(this, "boundTarget") === undefined && $hasOwn(this, "name");
  const name = named ? $ownField(this, "name", "value") : "";
  return "function " + (typeof name === "string" ? name : "") + "() { [native code] }";
}

// Sloppy functions show their caller and arguments in Node; the models do not know these.
function functionCaller() {
  if ($exact() || $any("boolean")) throwRestricted();
  return $unknown("Function.prototype.caller", this);
}

function throwRestricted() {
  throw $error("TypeError", "'caller', 'callee' and 'arguments' may not be accessed here");
}

function functionHasInstance(value) {
  return ordinaryHasInstance(this, value);
}

function instanceOf(value, type) {
  if (!$isObject(type)) throw $error("TypeError", "The right side of instanceof is not an object");
  const test = type[$wellKnown("hasInstance")];
  if ($isOutside(test)) {
    if ($isObject(value)) inheritsFrom(value, type.prototype);
    return $any("boolean");
  }
  if (test === undefined || test === null) {
    if (typeof type !== "function")
      throw $error("TypeError", "The right side of instanceof is not callable");
  } else if (test !== $builtin("Function.prototype.@@hasInstance")) {
    return !!$call(test, type, value);
  }
  return ordinaryHasInstance(type, value);
}

function ordinaryHasInstance(type, value) {
  if (typeof type !== "function") return false;
  const target = $slot(type, "boundTarget");
  if ($isObject(target) && !$isOutside(target)) return value instanceof target;
  if (!$isObject(value)) return false;
  const prototype = type.prototype;
  if (!$isObject(prototype)) throw $error("TypeError", "The prototype property is not an object");
  return inheritsFrom(value, prototype);
}

function inheritsFrom(object, prototype) {
  for (;;) {
    const exotic = $slot(object, "exotic");
    object =
      !$isObject(exotic) || $isOutside(exotic) ? $getPrototype(object) : getPrototypeOf(exotic);
    if (object === null) return false;
    if (object === prototype) return true;
  }
}
