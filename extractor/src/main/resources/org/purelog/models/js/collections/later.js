// Built-ins from after ES2024. The concrete machine lacks them, so they have only a brief path.

function laterSum(numbers) {
  iterableToList(numbers);
  return $any("number");
}

function laterPromiseTry(callback, ...values) {
  const capability = newCapability(this);
  try {
    (0, capability.resolve)($apply(callback, undefined, values));
  } catch (error) {
    (0, capability.reject)(error);
  }
  return capability.promise;
}

function laterGetOrInsert(kind, computes, key, value) {
  if ($any("boolean")) $call(collectionPut, this, kind, true, key, computes ? value(key) : value);
  return $call(collectionGet, this, kind, key);
}

function laterCombineSets(givesSet, other) {
  const result = newCollection("Set", $builtin("Set.prototype"));
  const add = (value) => ($slot(result, "keys")[$any("number")] = value);
  +other.size;
  if ($isOutside(other)) {
    iterate(other, add);
    $call(collectionForEach, this, "Set", add);
  } else {
    $call(
      collectionForEach,
      this,
      "Set",
      (value) => (add(value), $any("boolean") && other.has(value)),
    );
    if ($any("boolean")) laterEach(other.keys(), add);
  }
  return givesSet ? result : $any("boolean");
}

// Takes any number of values from an iterator, and may close it.
function laterEach(iterator, visit) {
  try {
    while ($any("boolean")) {
      const step = iterator.next();
      if (!step.done) visit(step.value);
    }
  } finally {
    if ($any("boolean")) iterator.return?.();
  }
}

function laterEagerHelper(name, callback, initial) {
  const results = [];
  if (name !== "toArray") results[$any("number")] = initial;
  laterEach(this, (value) => {
    if (name === "reduce")
      results[$any("number")] = callback(results[$any("number")], value, $any("number"));
    else if (name !== "toArray") callback(value, $any("number"));
    results[$any("number")] = value;
  });
  if (name === "toArray") return results;
  return name === "reduce" || name === "find" ? results[$any("number")] : $any("boolean|undefined");
}

function laterSearch(name, argument) {
  if (name === "includes") return (laterEach(this, doNothing), $any("boolean"));
  `${argument}`;
  laterEach(this, (value) => `${value}`);
  return $any("string");
}

function laterLazyHelper(name, argument) {
  const source = this;
  const helper = $create("Object", $builtin("%IteratorPrototype%"));
  if (name === "take" || name === "drop") +argument;
  helper.next = helper.return = () => {
    $writeState(helper);
    const results = [];
    const give = (value) => (results[$any("number")] = value);
    laterEach(source, (value) => {
      if (name === "map") return give(argument(value, $any("number")));
      if (name === "filter") argument(value, $any("number"));
      if (name !== "flatMap") return give(value);
      const inner = argument(value, $any("number"));
      return inner[$wellKnown("iterator")] === undefined
        ? laterEach(inner, give)
        : iterate(inner, give);
    });
    return { value: results[$any("number")], done: $any("boolean") };
  };
  return helper;
}
