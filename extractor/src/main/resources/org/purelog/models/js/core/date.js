// Date. Its state is the slot "time"; the calendar is computed outside the models.

function dateConstructor(...values) {
  if (new.target === undefined) {
    $environment("Date()");
    return $compute("Date.prototype.toString", "string", $compute("Date.now", "number", undefined));
  }
  let time;
  if (values.length === 0) {
    $environment("new Date()");
    time = $compute("Date.now", "number", undefined);
  } else if (values.length === 1) {
    let value = values[0];
    if ($kind(value) === "Date") value = $call(dateGetTime, value);
    else if ($isObject(value)) value = toPrimitive(value, "default");
    if (!$exact()) time = +value;
    else if (typeof value === "string") time = $compute("Date.parse", "number", undefined, value);
    else time = $compute("Date.prototype.setTime", "number", 0, +value);
  } else {
    time = $apply($builtin("Date.UTC"), undefined, values);
  }
  const date = $create("Date", prototypeFor(new.target, $builtin("Date.prototype")));
  $initSlot(date, "time", $exact() ? time : $any("number"));
  return date;
}

function dateGetTime() {
  const date = this;
  if ($kind(date) !== "Date") throw $error("TypeError", "Incompatible receiver");
  $readState(date);
  return $exact() ? $slot(date, "time") : $any("number");
}

function dateGet(id) {
  const date = this;
  if ($kind(date) !== "Date") throw $error("TypeError", "Incompatible receiver");
  $readState(date);
  return $exact() ? $compute(id, "number", $slot(date, "time")) : $any("number");
}

function dateFormat(id) {
  return $compute(id, "string", $call(dateGetTime, this));
}

function dateFormatLocally(id, locales, options) {
  if (locales !== undefined || options !== undefined) {
    if ($exact()) $compute("Intl.DateTimeFormat", "undefined");
    hostRead(locales);
    hostRead(options);
  }
  return $compute(id, "string", $call(dateGetTime, this));
}

function dateSet(id, limit, ...values) {
  const date = this;
  if ($kind(date) !== "Date") throw $error("TypeError", "Incompatible receiver");
  if (!$exact()) {
    while ($any("boolean")) +values[$any("number")];
    $writeState(date);
    return $any("number");
  }
  const old = $slot(date, "time");
  const count = values.length < limit ? values.length : limit;
  const first = +values[0];
  const second = count > 1 ? +values[1] : 0;
  const third = count > 2 ? +values[2] : 0;
  let time;
  if (count > 3) time = $compute(id, "number", old, first, second, third, +values[3]);
  else if (count > 2) time = $compute(id, "number", old, first, second, third);
  else if (count > 1) time = $compute(id, "number", old, first, second);
  else time = $compute(id, "number", old, first);
  $writeState(date);
  if (old === old || time === time) $setSlot(date, "time", time);
  return time;
}

function dateToJson() {
  const object = toObject(this);
  const time = toPrimitive(object, "number");
  if (typeof time === "number" && time - time !== 0) return null;
  return $isOutside(object) ? $any("string") : object.toISOString();
}

function dateToPrimitive(hint) {
  if (!$isObject(this)) throw $error("TypeError", "Incompatible receiver");
  if (hint !== "number" && hint !== "string" && hint !== "default")
    throw $error("TypeError", "Invalid hint");
  return toPrimitive(this, hint === "number" ? hint : "string", true);
}
