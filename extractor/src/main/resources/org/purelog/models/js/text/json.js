// JSON.

function jsonParse(text, reviver) {
  text = `${text}`;
  let value;
  if ($exact()) {
    const input = newList();
    input.text = text;
    input.index = 0;
    value = jsonValue(input);
    if (jsonPeek(input) !== "") throw jsonError(input);
  } else {
    if ($any("boolean")) throw $error("SyntaxError", "Invalid JSON");
    value = $any("boolean") ? hostData() : $any("null|boolean|number|string");
  }
  return typeof reviver === "function" ? jsonRevive({ "": value }, "", reviver) : value;
}

function jsonError(input) {
  return $error("SyntaxError", "Unexpected token in JSON at position " + input.index);
}

function jsonCharacter(input) {
  return input.index < input.text.length ? input.text[input.index] : "";
}

// Skips white space and gives the next character, which is empty at the end.
function jsonPeek(input) {
  for (; ; input.index++) {
    const character = jsonCharacter(input);
    if (character !== " " && character !== "\n" && character !== "\r" && character !== "\t")
      return character;
  }
}

function jsonAccept(input, token) {
  jsonPeek(input);
  if (textSlice(input.text, input.index, input.index + token.length) !== token) return false;
  input.index += token.length;
  return true;
}

function jsonValue(input) {
  const first = jsonPeek(input);
  if (first === '"') return jsonString(input);
  if (first === "-" || isDigit(first)) return jsonNumber(input);
  if (first !== "[" && first !== "{") {
    if (jsonAccept(input, "null")) return null;
    if (jsonAccept(input, "true")) return true;
    if (jsonAccept(input, "false")) return false;
    throw jsonError(input);
  }
  input.index++;
  const result = first === "[" ? [] : {};
  const close = first === "[" ? "]" : "}";
  if (jsonAccept(input, close)) return result;
  do {
    const key = first === "[" ? result.length : jsonString(input);
    if (first === "{" && !jsonAccept(input, ":")) throw jsonError(input);
    $defineData(result, key, jsonValue(input), true, true, true);
  } while (jsonAccept(input, ","));
  if (!jsonAccept(input, close)) throw jsonError(input);
  return result;
}

function jsonNumber(input) {
  const offsets = exactExec(
    "-?(?:0|[1-9]\\d*)(?:\\.\\d+)?(?:[eE][+-]?\\d+)?",
    "y",
    input.text,
    input.index,
  );
  if (offsets === null) throw jsonError(input);
  input.index = offsets[1];
  return +textSlice(input.text, offsets[0], offsets[1]);
}

function jsonString(input) {
  if (!jsonAccept(input, '"')) throw jsonError(input);
  for (let result = ""; ;) {
    const character = jsonCharacter(input);
    if (character < " ") throw jsonError(input);
    input.index++;
    if (character === '"') return result;
    if (character !== "\\") {
      result += character;
      continue;
    }
    const offsets = exactExec('["\\\\/bfnrt]|u[0-9a-fA-F]{4}', "y", input.text, input.index);
    if (offsets === null) throw jsonError(input);
    const escape = textSlice(input.text, offsets[0], (input.index = offsets[1]));
    result +=
      escape.length === 1
        ? '"\\/\b\f\n\r\t'[textIndexOf('"\\/bfnrt', escape, 0)]
        : $compute("String.fromCharCode", "string", undefined, +("0x" + textSlice(escape, 1, 5)));
  }
}

function jsonRevive(holder, key, reviver) {
  // The reviver may have deleted the key.
  const value = key in holder ? $element(holder, key) : undefined;
  if ($isObject(value)) {
    const keys = isArray(value) ? undefined : enumerableKeys(value, "enumerable");
    const count = keys === undefined ? toLength(value.length) : keys.length;
    for (let index = 0; index < count; index++) {
      const name = keys === undefined ? index : $ownField(keys, index, "value");
      const revived = jsonRevive(value, name, reviver);
      if (revived === undefined) $delete(value, name);
      else tryCreateDataProperty(value, name, revived);
    }
  }
  return $call(reviver, holder, `${key}`, value);
}

function jsonStringify(value, replacer, space) {
  if (!$exact()) return stringifyBriefly(value, replacer, space);
  const state = newList();
  if (typeof replacer === "function") state.replacer = replacer;
  else if (isArray(replacer)) state.keys = jsonKeys(replacer);
  if ($kind(space) === "Number") space = +space;
  else if ($kind(space) === "String") space = `${space}`;
  if (typeof space === "number") state.gap = textSlice("          ", 0, space > 0 ? space : 0);
  else state.gap = typeof space === "string" ? textSlice(space, 0, 10) : "";
  return jsonSerialise(state, { "": value }, "", "\n");
}

// One loop visits every level, so that depth costs no calls.
function stringifyBriefly(root, replacer, space) {
  "walks";
  if ($isObject(space)) (`${space}`, +space);
  const listed = typeof replacer === "object" && replacer !== null;
  if (listed) (+replacer.length, `${replacer[$any("number")]}`);
  let holder = { "": root };
  let value = root;
  while ($any("boolean")) {
    let item = value;
    if ($isOutside(item)) {
      $readState(item);
      item.toJSON;
    } else if ($isObject(item) || typeof item === "bigint") {
      const convert = item.toJSON;
      if (typeof convert === "function" && !$isOutside(convert))
        item = $call(convert, item, $any("string"));
    }
    if (typeof replacer === "function") item = $call(replacer, holder, $any("string"), item);
    if (typeof item === "bigint") throw $error("TypeError", "Cannot serialise a BigInt");
    if (typeof item !== "object" || item === null) continue;
    if ($any("boolean")) throw $error("TypeError", "Cannot serialise a cycle");
    holder = item;
    if ($kind(item) === "Number" || $kind(item) === "String") {
      (`${item}`, +item);
    } else if ($kind(item) === "Array") {
      if (0 < item.length) value = item[$any("number")];
    } else if (listed) {
      value = item[$any("string")];
    } else {
      if ($kind(item) === "Proxy" && isArray(item) && 0 < item.length) value = item[$any("number")];
      const keys = enumerableKeys(item, "enumerable");
      if ($any("boolean")) value = $element(item, $ownField(keys, $any("number"), "value"));
    }
  }
  return $any("string|undefined");
}

function jsonKeys(replacer) {
  const keys = newList();
  for (let index = 0, length = toLength(replacer.length); index < length; index++) {
    const item = replacer[index];
    if (
      typeof item !== "string" &&
      typeof item !== "number" &&
      $kind(item) !== "String" &&
      $kind(item) !== "Number"
    )
      continue;
    const key = `${item}`;
    if (!$call(arrayIncludes, keys, key)) keys[keys.length] = key;
  }
  return keys;
}

// The state is also the stack of the objects that are being written.
function jsonSerialise(state, holder, key, indent) {
  let value = holder[key];
  if ($isObject(value) || typeof value === "bigint") {
    const convert = value.toJSON;
    if (typeof convert === "function") value = $call(convert, value, key);
  }
  if (state.replacer !== undefined) value = $call(state.replacer, holder, key, value);
  const kind = $kind(value);
  if (kind === "Number") value = +value;
  else if (kind === "String") value = `${value}`;
  else if (kind === "Boolean" || kind === "BigInt") value = $slot(value, "value");
  if (typeof value === "string") return $compute("JSON.quote", "string", undefined, value);
  if (typeof value === "number") return value - value === 0 ? `${value}` : "null";
  if (value === null || typeof value === "boolean") return `${value}`;
  if (typeof value === "bigint") throw $error("TypeError", "Cannot serialise a BigInt");
  if (typeof value !== "object") return undefined;
  if ($call(arrayIncludes, state, value))
    throw $error("TypeError", "Converting circular structure to JSON");
  state[state.length] = value;
  const text = jsonSerialiseObject(state, value, indent);
  state.length--;
  return text;
}

function jsonSerialiseObject(state, object, indent) {
  const keys = isArray(object) ? undefined : (state.keys ?? enumerableKeys(object, "enumerable"));
  const count = keys === undefined ? toLength(object.length) : keys.length;
  const inner = indent + state.gap;
  const compact = state.gap === "";
  let text = "";
  for (let index = 0; index < count; index++) {
    const key = keys === undefined ? `${index}` : keys[index];
    const item = jsonSerialise(state, object, key, inner);
    if (item === undefined && keys !== undefined) continue;
    const label =
      keys === undefined
        ? ""
        : $compute("JSON.quote", "string", undefined, key) + (compact ? ":" : ": ");
    text += (text === "" ? "" : ",") + (compact ? "" : inner) + label + (item ?? "null");
  }
  if (text !== "" && !compact) text += indent;
  return keys === undefined ? "[" + text + "]" : "{" + text + "}";
}
