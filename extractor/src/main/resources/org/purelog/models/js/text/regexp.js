// RegExp: making one, its flags, and single matches.

function regExpLiteral(source, flags) {
  const regexp = $create("RegExp", $builtin("RegExp.prototype"));
  $initSlot(regexp, "source", source);
  $initSlot(regexp, "flags", flags);
  $defineData(regexp, "lastIndex", 0, true, false, false);
  return regexp;
}

function regExpInitialise(prototype, source, flags) {
  source = source === undefined ? "" : `${source}`;
  flags = flags === undefined ? "" : `${flags}`;
  if ($exact()) regExpCheck(source, flags);
  else if ($any("boolean")) throw $error("SyntaxError", "Invalid regular expression");
  const regexp = $create("RegExp", prototype);
  $initSlot(regexp, "source", source);
  $initSlot(regexp, "flags", flags);
  $defineData(regexp, "lastIndex", 0, true, false, false);
  return regexp;
}

function regExpCheck(source, flags) {
  for (let index = 0; index < flags.length; index++) {
    if (
      !hasFlag("dgimsuvy", flags[index]) ||
      textIndexOf(flags, flags[index], 0) !== index ||
      (hasFlag(flags, "u") && hasFlag(flags, "v"))
    )
      throw $error("SyntaxError", "Invalid flags: " + flags);
  }
  exactGroupNames(source, flags);
}

function hasFlag(flags, flag) {
  return $compute("String.prototype.includes", "boolean", flags, flag);
}

function isRegExp(value) {
  if (!$isObject(value)) return false;
  const matcher = value[$wellKnown("match")];
  return matcher === undefined ? $kind(value) === "RegExp" : !!matcher;
}

function regExpConstructor(pattern, flags) {
  const fallback = $builtin("RegExp.prototype");
  if ($isObject(pattern)) {
    const isPattern = isRegExp(pattern);
    if (
      new.target === undefined &&
      isPattern &&
      flags === undefined &&
      pattern.constructor === $builtin("RegExp")
    ) {
      return pattern;
    }
    if ($kind(pattern) === "RegExp") {
      if (flags === undefined) flags = $slot(pattern, "flags");
      pattern = $slot(pattern, "source");
    } else if (isPattern) {
      const source = pattern.source;
      if (flags === undefined) flags = pattern.flags;
      pattern = source;
    }
  }
  const plain = new.target === undefined || new.target === $builtin("RegExp");
  return regExpInitialise(plain ? fallback : prototypeFor(new.target, fallback), pattern, flags);
}

function regExpCompile(pattern, flags) {
  if ($kind(this) !== "RegExp") throw $error("TypeError", "Incompatible receiver");
  if ($kind(pattern) === "RegExp" && flags !== undefined) {
    throw $error("TypeError", "Cannot give flags with a regular expression");
  }
  const other =
    $kind(pattern) === "RegExp"
      ? pattern
      : regExpInitialise($builtin("RegExp.prototype"), pattern, flags);
  $setSlot(this, "source", $slot(other, "source"));
  $setSlot(this, "flags", $slot(other, "flags"));
  this.lastIndex = 0;
  return this;
}

function regExpFlag(flag) {
  const regexp = this;
  if ($kind(regexp) === "RegExp")
    return $compute("String.prototype.includes", "boolean", `${$slot(regexp, "flags")}`, flag);
  if (regexp === $builtin("RegExp.prototype")) return undefined;
  throw $error("TypeError", "Incompatible receiver");
}

function regExpFlags() {
  if (!$isObject(this)) throw $error("TypeError", "Incompatible receiver");
  return (
    (this.hasIndices ? "d" : "") +
    (this.global ? "g" : "") +
    (this.ignoreCase ? "i" : "") +
    (this.multiline ? "m" : "") +
    (this.dotAll ? "s" : "") +
    (this.unicode ? "u" : "") +
    (this.unicodeSets ? "v" : "") +
    (this.sticky ? "y" : "")
  );
}

function regExpSource() {
  if (this === $builtin("RegExp.prototype")) return "(?:)";
  if ($kind(this) !== "RegExp") throw $error("TypeError", "Incompatible receiver");
  if (!$exact()) return $any("string");
  const source = $slot(this, "source");
  let text = "";
  for (let index = 0, escaped = false, inClass = false; index < source.length; index++) {
    const character = source[index];
    const lineEnd = textIndexOf("\n\r\u2028\u2029", character, 0);
    if (lineEnd >= 0) text += (escaped ? "" : "\\") + ["n", "r", "u2028", "u2029"][lineEnd];
    else text += character === "/" && !escaped && !inClass ? "\\/" : character;
    if (!escaped && (character === "[" || character === "]")) inClass = character === "[";
    escaped = !escaped && character === "\\";
  }
  return text === "" ? "(?:)" : text;
}

function regExpToString() {
  if (!$isObject(this)) throw $error("TypeError", "Incompatible receiver");
  const source = `${this.source}`;
  return !$exact() && isPlainRegExp(this) ? $any("string") : `/${source}/${this.flags}`;
}

function regExpExec(text) {
  const regexp = this;
  if ($kind(regexp) !== "RegExp") throw $error("TypeError", "Incompatible receiver");
  text = `${text}`;
  if ($exact()) {
    const offsets = matchFromLastIndex(regexp, text);
    return offsets === null ? null : matchResult(regexp, text, offsets);
  }
  +regexp.lastIndex;
  const flags = `${$slot(regexp, "flags")}`;
  if (
    $compute("String.prototype.includes", "boolean", flags, "g") ||
    $compute("String.prototype.includes", "boolean", flags, "y")
  ) {
    regexp.lastIndex = $any("number");
  }
  return $any("boolean") ? null : anyMatch(regexp);
}

function anyMatch(regexp) {
  const match = [$any("string")];
  $defineData(match, $any("number"), $any("string|undefined"), true, true, true);
  $defineData(match, "index", $any("number"), true, true, true);
  $defineData(match, "input", $any("string"), true, true, true);
  const named = $compute(
    "String.prototype.includes",
    "boolean",
    `${$slot(regexp, "source")}`,
    "(?<",
  );
  $defineData(
    match,
    "groups",
    named && $any("boolean") ? anyGroups($any("string|undefined")) : undefined,
    true,
    true,
    true,
  );
  if ($compute("String.prototype.includes", "boolean", `${$slot(regexp, "flags")}`, "d")) {
    const pair = [$any("number"), $any("number")];
    const indices = [pair];
    $defineData(indices, $any("number"), $any("boolean") ? pair : undefined, true, true, true);
    $defineData(
      indices,
      "groups",
      $any("boolean") ? anyGroups(indices[1]) : undefined,
      true,
      true,
      true,
    );
    $defineData(match, "indices", indices, true, true, true);
  }
  return match;
}

function anyGroups(value) {
  const groups = $create("Object", null);
  groups[$any("string")] = value;
  return groups;
}

function matchFromLastIndex(regexp, text) {
  const index = toLength(regexp.lastIndex);
  const flags = $slot(regexp, "flags");
  if (!hasFlag(flags, "g") && !hasFlag(flags, "y"))
    return exactExec($slot(regexp, "source"), flags, text, 0);
  const offsets =
    index > text.length ? null : exactExec($slot(regexp, "source"), flags, text, index);
  regexp.lastIndex = offsets === null ? 0 : offsets[1];
  return offsets;
}

function matchResult(regexp, text, offsets) {
  const source = $slot(regexp, "source");
  const flags = $slot(regexp, "flags");
  const names = textIndexOf(source, "(?<", 0) < 0 ? undefined : exactGroupNames(source, flags);
  const match = [];
  const indices = hasFlag(flags, "d") ? [] : undefined;
  for (let index = 0; index < offsets.length; index += 2) {
    const set = offsets[index] >= 0;
    append(match, set ? textSlice(text, offsets[index], offsets[index + 1]) : undefined);
    if (indices !== undefined)
      append(indices, set ? [offsets[index], offsets[index + 1]] : undefined);
  }
  $defineData(match, "index", offsets[0], true, true, true);
  $defineData(match, "input", text, true, true, true);
  $defineData(match, "groups", namedGroups(names, match), true, true, true);
  if (indices !== undefined) {
    $defineData(indices, "groups", namedGroups(names, indices), true, true, true);
    $defineData(match, "indices", indices, true, true, true);
  }
  return match;
}

function namedGroups(names, values) {
  let groups;
  for (let index = 1; names !== undefined && index < names.length; index++) {
    if (names[index] === undefined) continue;
    groups ??= $create("Object", null);
    groups[names[index]] ??= values[index];
  }
  return groups;
}

// The standard's RegExpExec. A client's expression is taken to have the built-in method.
function execute(regexp, text) {
  const exec = regexp.exec;
  if ($isOutside(exec) || typeof exec !== "function") return $call(regExpExec, regexp, text);
  const match = $call(exec, regexp, text);
  if (match !== null && !$isObject(match)) {
    throw $error("TypeError", "The result of exec must be an object or null");
  }
  return match;
}

function regExpTest(text) {
  const regexp = this;
  if (!$isObject(regexp)) throw $error("TypeError", "Incompatible receiver");
  text = `${text}`;
  if ($exact() || $kind(regexp) !== "RegExp" || regexp.exec !== $builtin("RegExp.prototype.exec")) {
    return execute(regexp, text) !== null;
  }
  +regexp.lastIndex;
  const flags = `${$slot(regexp, "flags")}`;
  if (
    $compute("String.prototype.includes", "boolean", flags, "g") ||
    $compute("String.prototype.includes", "boolean", flags, "y")
  ) {
    regexp.lastIndex = $any("number");
  }
  return $compute("RegExp.prototype.test", "boolean", `${$slot(regexp, "source")}`, flags, text);
}
