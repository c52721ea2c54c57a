// Output. What is printed is dropped; the models only run the program's code that printing runs.

function hostPrint(id, ...values) {
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if ($isObject(value) && !$exact() && $any("boolean")) `${value}`;
  }
  $output(id);
}

function hostLog(id, format, ...values) {
  $output(id);
  if ($exact()) return;
  if (typeof format === "string" && $compute("String.prototype.includes", "boolean", format, "%"))
    hostFormat(values);
  const value = $any("boolean") ? format : values[$any("number")];
  if ($isObject(value) && !$isOutside(value)) hostShow(value);
  if ($slot($builtin("process.stdout"), "replaced")) hostWriteThrough($builtin("process.stdout"));
  if ($slot($builtin("process.stderr"), "replaced")) hostWriteThrough($builtin("process.stderr"));
}

// Node's console prints by a stream's method, which a program may replace to capture the text.
function hostWriteThrough(stream) {
  while ($any("boolean")) stream.write($any("string"), doNothing);
}

// These convert a label, read a table or options, and print by way of the console's other methods.
function hostLogByWayOf(id, ...values) {
  if (!$exact()) {
    hostEnter(id);
    hostUse($builtin("console"), id);
    const value = values[$any("number")];
    if ($isObject(value) && $any("boolean")) hostRead(value);
  }
  $apply(hostLog, undefined, joinLists([id], values));
}

// What the directives %s, %d and %j of a format may do.
function hostFormat(values) {
  const value = values[$any("number")];
  while ($isObject(value) && $any("boolean")) {
    if ($any("boolean")) `${value}`;
    else if ($any("boolean")) +value;
    else jsonStringify(value);
  }
}

// Whoever prints is a procedure already, so one inspection serves them all.
function hostShow(value) {
  "shared";
  hostInspect(value, false);
}

// Runs what Node's inspection runs of all that a value holds: no ordinary getter unless the options
// ask for it, but those that name an object's class, and custom inspectors.
function hostInspect(value, readsOutside) {
  "walks";
  if ($builtin("%InspectOptions%").getters) hostRead(value);
  while ($any("boolean")) {
    const object = value;
    if (!$isObject(object)) continue;
    if ($isOutside(object)) {
      if (readsOutside) ($readState(object), object[$any("string")]);
    } else if ($kind(object) === "Host") {
      $environment("an object of the host");
    } else if ($kind(object) === "Proxy" || $kind(object) === "CallableProxy") {
      if ($any("boolean")) hostInspectClass(object);
      value = $any("boolean") ? $slot(object, "target") : $slot(object, "handler");
    } else {
      $readState(object);
      value = $any("boolean") ? hostInspectClass(object) : hostInspectPart(object);
    }
  }
}

// Gives what is shown in place of an object, or beside it.
function hostInspectClass(object) {
  const type = object.constructor;
  if (typeof type === "function" && !$isOutside(type) && $any("boolean"))
    (type.name, object instanceof type);
  if ($any("boolean")) object[$wellKnown("toStringTag")];
  if (typeof object === "function" && $any("boolean")) object.name;
  if ($kind(object) === "Error" && $any("boolean")) {
    if ($any("boolean")) (object.name, object.message, `${object.stack}`, `${object}`);
    return $any("boolean") ? object.cause : object.errors;
  }
  const custom = $builtin("%SymbolRegistry%")["nodejs.util.inspect.custom"];
  const inspector = custom === undefined ? undefined : object[custom];
  if (typeof inspector !== "function" || $isOutside(inspector)) return undefined;
  const options = hostRecord($any("boolean|number"));
  options.stylize = anonymous;
  return $call(inspector, object, $any("number|null"), options, $builtin("node:util.inspect"));
}

// Gives any value that an object holds as data.
function hostInspectPart(object) {
  const any = $any("number");
  if ($any("boolean")) {
    const keys = $ownKeys(object, "enumerableAll");
    return keys.length === 0 ? undefined : $ownField(object, $ownField(keys, any, "value"), "value");
  }
  if ($kind(object) === "Array") return object.length;
  if ($kind(object) === "TypedArray" || $kind(object) === "DataView") return $slot(object, "buffer");
  if ($kind(object) === "HostObject") return $slot(object, "owner");
  if ($kind(object) === "Map" || $kind(object) === "Set")
    return ($any("boolean") ? $slot(object, "keys") : $slot(object, "values"))[any];
  if ($kind(object) === "Promise")
    return ($any("boolean") ? $slot(object, "values") : $slot(object, "reasons"))[any];
}
