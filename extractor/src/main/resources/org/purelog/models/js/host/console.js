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
  if ($builtin("%SymbolRegistry%")["nodejs.util.inspect.custom"] !== undefined)
    hostInspect([format, values]);
  if ($builtin("process.stdout").write !== $builtin("process.stdout.write"))
    hostWriteThrough($builtin("process.stdout"));
  if ($builtin("process.stderr").write !== $builtin("process.stderr.write"))
    hostWriteThrough($builtin("process.stderr"));
}

// Node's console prints by a stream's method, which a program may replace to capture the text.
function hostWriteThrough(stream) {
  while ($any("boolean")) stream.write($any("string"), doNothing);
}

// These convert a label or a message.
function hostLogLabelled(id, label, ...values) {
  if (!$exact() && $any("boolean")) (`${label}`, hostFormat(values));
  $apply(hostLog, undefined, joinLists([id, label], values));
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

// Runs the custom inspectors of all that a value holds.
function hostInspect(value) {
  const custom = $builtin("%SymbolRegistry%")["nodejs.util.inspect.custom"];
  hostWalk(value, (object) => {
    const inspector = custom === undefined ? undefined : object[custom];
    if (typeof inspector === "function" && !$isOutside(inspector)) {
      $call(
        inspector,
        object,
        $any("number"),
        { stylize: anonymous },
        $builtin("node:util.inspect"),
      );
    }
  });
}
