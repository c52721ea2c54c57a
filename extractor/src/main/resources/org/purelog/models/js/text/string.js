// String, and those of its methods that are no leaves.

function stringConstructor(...values) {
  const value = values.length === 0 ? "" : values[0];
  if (new.target === undefined)
    return typeof value === "symbol" ? $call(symbolToString, value) : `${value}`;
  return wrapString(`${value}`, prototypeFor(new.target, $builtin("String.prototype")));
}

function stringRaw(template, ...values) {
  const raw = toObject(toObject(template).raw);
  const length = toLength(raw.length);
  let text = "";
  for (let index = 0; index < length; index++) {
    text += `${raw[index]}`;
    if (index + 1 < length && index < values.length) text += `${values[index]}`;
  }
  return text;
}

// These two cannot be changed by the program, as String.prototype can.
function textSlice(text, start, end) {
  return $compute("String.prototype.slice", "string", text, start, end);
}

function textIndexOf(text, part, start) {
  return $compute("String.prototype.indexOf", "number", text, part, start);
}

function stringContains(id, sought, position) {
  if (this === undefined || this === null)
    throw $error("TypeError", "The receiver is null or undefined");
  const text = `${this}`;
  if ($isObject(sought) && isRegExp(sought))
    throw $error("TypeError", "Expected no regular expression");
  return $compute(id, "boolean", text, `${sought}`, position === undefined ? undefined : +position);
}

function checkGlobal(pattern) {
  if (!isRegExp(pattern)) return;
  const flags = pattern.flags;
  if (flags === undefined || flags === null || textIndexOf(`${flags}`, "g", 0) < 0) {
    throw $error("TypeError", "The regular expression must have the flag g");
  }
}

function stringMatch(symbol, flags, pattern) {
  "takes pattern";
  if (this === undefined || this === null)
    throw $error("TypeError", "The receiver is null or undefined");
  if ($isOutside(pattern)) {
    pattern[symbol];
    return $call($builtin("RegExp.prototype")[symbol], pattern, this);
  }
  if (pattern !== undefined && pattern !== null) {
    if (flags === "g") checkGlobal(pattern);
    const method = pattern[symbol];
    if (method !== undefined && method !== null) return $call(method, pattern, this);
  }
  const text = `${this}`;
  return regExpInitialise($builtin("RegExp.prototype"), pattern, flags)[symbol](text);
}

function stringReplace(all, pattern, replacement) {
  "takes pattern";
  if (this === undefined || this === null)
    throw $error("TypeError", "The receiver is null or undefined");
  if ($isOutside(pattern)) {
    pattern[$wellKnown("replace")];
    return $call(regExpReplace, pattern, this, replacement);
  }
  if (pattern !== undefined && pattern !== null) {
    if (all) checkGlobal(pattern);
    const method = pattern[$wellKnown("replace")];
    if (method !== undefined && method !== null) return $call(method, pattern, this, replacement);
  }
  const text = `${this}`;
  const sought = `${pattern}`;
  if (typeof replacement !== "function") replacement = `${replacement}`;
  if (!$exact()) {
    while (typeof replacement === "function" && $any("boolean"))
      `${replacement(sought, $any("number"), text)}`;
    return $any("string");
  }
  let result = "";
  let copied = 0;
  for (let position = textIndexOf(text, sought, 0); position >= 0;) {
    result +=
      textSlice(text, copied, position) +
      (typeof replacement === "function"
        ? `${replacement(sought, position, text)}`
        : substitute(replacement, text, position, [sought], undefined));
    copied = position + sought.length;
    const next = position + (sought.length || 1);
    position = all && next <= text.length ? textIndexOf(text, sought, next) : -1;
  }
  return result + textSlice(text, copied, undefined);
}

// Expands the "$" patterns of a replacement. The captures start with the whole match.
function substitute(template, text, position, captures, groups) {
  let result = "";
  let index = 0;
  for (
    let dollar;
    (dollar = textIndexOf(template, "$", index)) >= 0 && dollar + 1 < template.length;
  ) {
    result += textSlice(template, index, dollar);
    const next = template[dollar + 1];
    const close = next === "<" && groups !== undefined ? textIndexOf(template, ">", dollar) : -1;
    index = dollar + 2;
    if (next === "$") result += "$";
    else if (next === "&") result += captures[0];
    else if (next === "`") result += textSlice(text, 0, position);
    else if (next === "'") result += textSlice(text, position + captures[0].length, undefined);
    else if (close >= 0) {
      const capture = groups[textSlice(template, index, close)];
      if (capture !== undefined) result += `${capture}`;
      index = close + 1;
    } else if (isDigit(next)) {
      const twoDigits =
        index < template.length &&
        isDigit(template[index]) &&
        +(next + template[index]) < captures.length;
      const group = +(twoDigits ? next + template[index++] : next);
      result +=
        group >= 1 && group < captures.length
          ? (captures[group] ?? "")
          : textSlice(template, dollar, index);
    } else {
      result += "$";
      index--;
    }
  }
  return result + textSlice(template, index, undefined);
}

function isDigit(character) {
  return character >= "0" && character <= "9";
}

function stringSplit(separator, limit) {
  "takes pattern";
  if (this === undefined || this === null)
    throw $error("TypeError", "The receiver is null or undefined");
  if ($isOutside(separator)) {
    separator[$wellKnown("split")];
    return $call(regExpSplit, separator, this, limit);
  }
  if (separator !== undefined && separator !== null) {
    const method = separator[$wellKnown("split")];
    if (method !== undefined && method !== null) return $call(method, separator, this, limit);
  }
  const text = `${this}`;
  const most = limit === undefined ? 4294967295 : limit >>> 0;
  const sought = `${separator}`;
  const parts = [];
  if (!$exact()) {
    $defineData(parts, $any("number"), $any("string"), true, true, true);
    return parts;
  }
  if (most === 0 || (text === "" && sought === "")) return parts;
  let start = 0;
  while (separator !== undefined) {
    const end = sought === "" ? start + 1 : textIndexOf(text, sought, start);
    if (end < 0 || end >= text.length) break;
    if (append(parts, textSlice(text, start, end)) === most) return parts;
    start = end + sought.length;
  }
  append(parts, textSlice(text, start, undefined));
  return parts;
}

// Adds to an array that the model made; gives its new length.
function append(array, value) {
  $defineData(array, array.length, value, true, true, true);
  return array.length;
}

function stringHtml(tag, attribute, value) {
  if (this === undefined || this === null)
    throw $error("TypeError", "The receiver is null or undefined");
  const text = `${this}`;
  const setting =
    attribute === ""
      ? ""
      : ` ${attribute}="${$call(stringReplace, `${value}`, true, '"', "&quot;")}"`;
  return `<${tag}${setting}>${text}</${tag}>`;
}

function stringIterator() {
  if (this === undefined || this === null)
    throw $error("TypeError", "The receiver is null or undefined");
  const iterator = $create("StringIterator", $builtin("%StringIteratorPrototype%"));
  $initSlot(iterator, "text", `${this}`);
  $initSlot(iterator, "index", 0);
  return iterator;
}

function stringIteratorNext() {
  if ($kind(this) !== "StringIterator") throw $error("TypeError", "Incompatible receiver");
  $writeState(this);
  if (!$exact()) return { value: $any("string|undefined"), done: $any("boolean") };
  const text = $slot(this, "text");
  const index = $slot(this, "index");
  if (index >= text.length) return { value: undefined, done: true };
  const end = advanceIndex(text, index, true);
  $setSlot(this, "index", end);
  return { value: textSlice(text, index, end), done: false };
}

function advanceIndex(text, index, byCodePoint) {
  const wide =
    byCodePoint &&
    $compute("String.prototype.codePointAt", "number|undefined", text, index) > 0xffff;
  return index + (wide ? 2 : 1);
}
