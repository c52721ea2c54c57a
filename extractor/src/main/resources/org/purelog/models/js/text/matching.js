// The methods of RegExp.prototype that strings defer to. On an expression that the program has not
// customised, they use lastIndex only as far as the program could tell.

function isPlainRegExp(regexp) {
  if ($isOutside(regexp)) return true;
  if (!$isObject(regexp)) throw $error("TypeError", "Incompatible receiver");
  const prototype = $builtin("RegExp.prototype");
  return (
    $kind(regexp) === "RegExp" &&
    $getPrototype(regexp) === prototype &&
    !$hasOwn(regexp, "exec") &&
    !$hasOwn(regexp, "flags") &&
    !$hasOwn(regexp, "global") &&
    !$hasOwn(regexp, "unicode") &&
    $ownField(prototype, "exec", "value") === $builtin("RegExp.prototype.exec") &&
    $ownField(prototype, "flags", "get") === $builtin("get RegExp.prototype.flags") &&
    $ownField(prototype, "global", "get") === $builtin("get RegExp.prototype.global") &&
    (!$exact() || $ownField(regexp, "lastIndex", "writable"))
  );
}

// What matching a whole text does to lastIndex. Gives whether the expression is global.
function sweepLastIndex(regexp) {
  const flags = `${$slot(regexp, "flags")}`;
  if ($compute("String.prototype.includes", "boolean", flags, "g")) {
    if (regexp.lastIndex !== 0) regexp.lastIndex = 0;
    if (!$exact() && !$ownField(regexp, "lastIndex", "writable") && $any("boolean"))
      throw $error("TypeError", "Cannot reset a read-only lastIndex");
    return true;
  }
  if (!$exact()) {
    +regexp.lastIndex;
    if ($compute("String.prototype.includes", "boolean", flags, "y"))
      regexp.lastIndex = $any("number");
  }
  return false;
}

function matchesCodePoints(flags) {
  return hasFlag(flags, "u") || hasFlag(flags, "v");
}

// Calls back with each match of a global expression, or else with the first; gives whether it is global.
function eachMatch(regexp, plain, text, visit) {
  const flags = plain ? $slot(regexp, "flags") : `${regexp.flags}`;
  if (plain ? !sweepLastIndex(regexp) : !hasFlag(flags, "g")) {
    const match = execute(regexp, text);
    if (match !== null) visit(match, undefined);
    return false;
  }
  if ($exact() && plain) {
    for (let index = 0, offsets; index <= text.length;) {
      if ((offsets = exactExec($slot(regexp, "source"), flags, text, index)) === null) break;
      const match = matchResult(regexp, text, offsets);
      visit(match, match[0]);
      index =
        offsets[1] > offsets[0]
          ? offsets[1]
          : advanceIndex(text, offsets[1], matchesCodePoints(flags));
    }
    return true;
  }
  regexp.lastIndex = 0;
  for (let match; (match = execute(regexp, text)) !== null;) {
    const matched = `${match[0]}`;
    visit(match, matched);
    if (matched === "")
      regexp.lastIndex = advanceIndex(text, toLength(regexp.lastIndex), matchesCodePoints(flags));
  }
  return true;
}

function regExpMatch(text) {
  const plain = isPlainRegExp(this);
  text = `${text}`;
  if (!$exact() && plain) {
    sweepLastIndex(this);
    return $any("boolean") ? null : anyMatch(this);
  }
  const found = [];
  const global = eachMatch(this, plain, text, (match, matched) => append(found, matched ?? match));
  return found.length === 0 ? null : global ? found : found[0];
}

function regExpReplace(text, replacement) {
  const plain = isPlainRegExp(this);
  text = `${text}`;
  if (typeof replacement !== "function") replacement = `${replacement}`;
  if ($exact() || !plain) return replaceMatches(this, plain, text, replacement);
  sweepLastIndex(this);
  if (typeof replacement === "function") {
    const values = $create("List", null);
    values[$any("number")] = $any("string|number|undefined");
    if ($compute("String.prototype.includes", "boolean", `${$slot(this, "source")}`, "(?<")) {
      values[$any("number")] = anyGroups($any("string|undefined"));
    }
    while ($any("boolean")) `${$apply(replacement, undefined, values)}`;
  }
  return $any("string");
}

function replaceMatches(regexp, plain, text, replacement) {
  const matches = newList();
  eachMatch(regexp, plain, text, (match) => (matches[matches.length] = match));
  let result = "";
  let copied = 0;
  for (let index = 0; index < matches.length; index++) {
    const match = $ownField(matches, index, "value");
    const count = toLength(match.length);
    const matched = `${match[0]}`;
    const claimed = toInteger(match.index);
    const position = claimed < 0 ? 0 : claimed < text.length ? claimed : text.length;
    const values = newList();
    values[0] = matched;
    for (let group = 1; group < count; group++) {
      const capture = match[group];
      values[group] = capture === undefined ? undefined : `${capture}`;
    }
    const groups = match.groups;
    let replaced;
    if (typeof replacement === "function") {
      values[values.length] = position;
      values[values.length] = text;
      if (groups !== undefined) values[values.length] = groups;
      replaced = `${$apply(replacement, undefined, values)}`;
    } else {
      replaced = substitute(
        replacement,
        text,
        position,
        values,
        groups === undefined ? undefined : toObject(groups),
      );
    }
    if (position >= copied) {
      result += textSlice(text, copied, position) + replaced;
      copied = position + matched.length;
    }
  }
  return result + textSlice(text, copied, undefined);
}

function regExpSearch(text) {
  const plain = isPlainRegExp(this);
  text = `${text}`;
  if (plain) {
    if (!$exact()) return $any("number");
    const offsets = exactExec($slot(this, "source"), $slot(this, "flags"), text, 0);
    return offsets === null ? -1 : offsets[0];
  }
  const saved = this.lastIndex;
  if (!sameValue(saved, 0)) this.lastIndex = 0;
  const match = execute(this, text);
  if (!sameValue(this.lastIndex, saved)) this.lastIndex = saved;
  return match === null ? -1 : match.index;
}

function hasPlainSpecies(regexp) {
  return (
    isPlainRegExp(regexp) &&
    ($isOutside(regexp) ||
      (speciesConstructor(regexp, undefined) === $builtin("RegExp") &&
        !$hasOwn(regexp, $wellKnown("match"))))
  );
}

function regExpSplit(text, limit) {
  if (!$isObject(this)) throw $error("TypeError", "Incompatible receiver");
  text = `${text}`;
  const parts = [];
  if (!$exact() && hasPlainSpecies(this)) {
    +limit;
    $defineData(parts, $any("number"), $any("string|undefined"), true, true, true);
    return parts;
  }
  const species = speciesConstructor(this, $builtin("RegExp"));
  const flags = `${this.flags}`;
  const splitter = new species(this, hasFlag(flags, "y") ? flags : flags + "y");
  const most = limit === undefined ? 4294967295 : limit >>> 0;
  if (most === 0) return parts;
  if (text === "") return execute(splitter, text) === null ? [text] : parts;
  let start = 0;
  for (let index = 0; index < text.length;) {
    splitter.lastIndex = index;
    const match = execute(splitter, text);
    const last = match === null ? start : toLength(splitter.lastIndex);
    const end = last < text.length ? last : text.length;
    if (end === start) {
      index = advanceIndex(text, index, matchesCodePoints(flags));
      continue;
    }
    if (append(parts, textSlice(text, start, index)) === most) return parts;
    for (let group = 1, count = toLength(match.length); group < count; group++) {
      if (append(parts, match[group]) === most) return parts;
    }
    index = start = end;
  }
  append(parts, textSlice(text, start, undefined));
  return parts;
}

function regExpMatchAll(text) {
  if (!$isObject(this)) throw $error("TypeError", "Incompatible receiver");
  text = `${text}`;
  const species = speciesConstructor(this, $builtin("RegExp"));
  const flags = `${this.flags}`;
  const matcher = new species(this, flags);
  matcher.lastIndex = toLength(this.lastIndex);
  const iterator = $create("RegExpStringIterator", $builtin("%RegExpStringIteratorPrototype%"));
  $initSlot(iterator, "matcher", matcher);
  $initSlot(iterator, "text", text);
  $initSlot(iterator, "flags", flags);
  return iterator;
}

function regExpIteratorNext() {
  if ($kind(this) !== "RegExpStringIterator") throw $error("TypeError", "Incompatible receiver");
  $writeState(this);
  const matcher = $slot(this, "matcher");
  const text = $slot(this, "text");
  const flags = $slot(this, "flags");
  const match = $slot(this, "done") ? null : execute(matcher, text);
  if (match === null || !hasFlag(flags, "g")) $setSlot(this, "done", true);
  else if (`${match[0]}` === "")
    matcher.lastIndex = advanceIndex(text, toLength(matcher.lastIndex), matchesCodePoints(flags));
  return match === null ? { value: undefined, done: true } : { value: match, done: false };
}
