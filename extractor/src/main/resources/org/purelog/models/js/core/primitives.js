// Boolean, Number, BigInt and Symbol.

function wrapperValueOf(type, kind) {
  const value = this;
  if (typeof value === type) return value;
  if ($kind(value) !== kind) throw $error("TypeError", "Incompatible receiver");
  return $slot(value, "value");
}

function booleanConstructor(value) {
  if (new.target === undefined) return !!value;
  const wrapper = $create("Boolean", prototypeFor(new.target, $builtin("Boolean.prototype")));
  $initSlot(wrapper, "value", !!value);
  return wrapper;
}

function booleanToString() {
  return $call(wrapperValueOf, this, "boolean", "Boolean") ? "true" : "false";
}

function numberConstructor(...values) {
  let value = values.length === 0 ? 0 : values[0];
  if ($isObject(value)) value = toPrimitive(value, "number");
  const number =
    typeof value === "bigint" ? $compute("Number", "number", undefined, value) : +value;
  if (new.target === undefined) return number;
  const wrapper = $create("Number", prototypeFor(new.target, $builtin("Number.prototype")));
  $initSlot(wrapper, "value", number);
  return wrapper;
}

function numberFormat(id, type, kind, digits) {
  const value = typeof this === type ? this : $call(wrapperValueOf, this, type, kind);
  if ($isObject(digits)) digits = +digits;
  return $compute(id, "string", $isObject(value) ? $any("number") : value, digits);
}

function numberFormatLocally(id, type, kind, locales, options) {
  if (!$exact() && ($isObject(locales) || $isObject(options))) (hostRead(locales), hostRead(options));
  return $call(numberFormat, this, id, type, kind, $isObject(locales) ? undefined : locales);
}

function stringLocaleCompare(other, locales, options) {
  if (this === undefined || this === null) throw $error("TypeError", "Incompatible receiver");
  const text = `${this}`;
  other = `${other}`;
  if (!$exact() && ($isObject(locales) || $isObject(options))) (hostRead(locales), hostRead(options));
  return $compute("String.prototype.localeCompare", "number", text, other);
}

function stringCaseLocally(id, locales) {
  if (this === undefined || this === null) throw $error("TypeError", "Incompatible receiver");
  const text = `${this}`;
  if (!$exact() && $isObject(locales)) hostRead(locales);
  if (!$exact() && locales !== undefined) return (hostEnter(id), $any("string"));
  return $compute(id, "string", text);
}

function bigIntConstructor(value) {
  if (new.target !== undefined) throw $error("TypeError", "BigInt is not a constructor");
  return $compute(
    "BigInt",
    "bigint",
    undefined,
    $isObject(value) ? toPrimitive(value, "number") : value,
  );
}

function toBigInt(value) {
  if ($isObject(value)) value = toPrimitive(value, "number");
  if (typeof value === "number") throw $error("TypeError", "Cannot convert a number to a BigInt");
  return $compute("BigInt", "bigint", undefined, value);
}

function symbolConstructor(description) {
  if (new.target !== undefined) throw $error("TypeError", "Symbol is not a constructor");
  return $symbol(description === undefined ? undefined : `${description}`);
}

// The registry is a List, so its own "length" is kept out of the way.
function symbolFor(name) {
  name = `${name}`;
  const registry = $builtin("%SymbolRegistry%");
  const key = $exact() ? "@" + name : name === "length" ? "@length" : name;
  if (registry[key] === undefined) registry[key] = $symbol(name);
  const symbol = $ownField(registry, key, "value");
  if (typeof symbol !== "symbol") throw $error("TypeError", "The registry holds only symbols");
  return symbol;
}

function symbolKeyFor(symbol) {
  if (typeof symbol !== "symbol") throw $error("TypeError", "The argument is not a symbol");
  if (!$exact()) return $any("string|undefined");
  const name = $description(symbol);
  return $builtin("%SymbolRegistry%")["@" + name] === symbol ? name : undefined;
}

function symbolDescription() {
  return $description($call(wrapperValueOf, this, "symbol", "Symbol"));
}

function symbolToString() {
  const description = $call(symbolDescription, this);
  return "Symbol(" + (description === undefined ? "" : description) + ")";
}
