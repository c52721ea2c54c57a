// WeakRef and FinalizationRegistry. The concrete machine never collects.

function weakRefConstructor(target) {
  if (new.target === undefined) throw $error("TypeError", "The constructor requires 'new'");
  if (!canBeHeldWeakly(target)) throw $error("TypeError", "The target cannot be held weakly");
  const reference = $create("WeakRef", prototypeFor(new.target, $builtin("WeakRef.prototype")));
  $initSlot(reference, "target", target);
  return reference;
}

// Whether the target is still there is up to the collector.
function weakRefDeref() {
  const reference = this;
  if ($kind(reference) !== "WeakRef") throw $error("TypeError", "Incompatible receiver");
  $environment("WeakRef.prototype.deref");
  return $exact() || $any("boolean") ? $slot(reference, "target") : undefined;
}

function finalizationConstructor(callback) {
  if (new.target === undefined) throw $error("TypeError", "The constructor requires 'new'");
  if (typeof callback !== "function") throw $error("TypeError", "Expected a function");
  const registry = $create(
    "FinalizationRegistry",
    prototypeFor(new.target, $builtin("FinalizationRegistry.prototype")),
  );
  $initSlot(registry, "callback", callback);
  $initSlot(registry, "tokens", newList());
  return registry;
}

function finalizationRegister(target, held, token) {
  const registry = this;
  if ($kind(registry) !== "FinalizationRegistry")
    throw $error("TypeError", "Incompatible receiver");
  if (
    !canBeHeldWeakly(target) ||
    target === held ||
    (token !== undefined && !canBeHeldWeakly(token))
  ) {
    throw $error("TypeError", "The target or the token cannot be held weakly");
  }
  $writeState(registry);
  if (!$exact()) enqueueJob(() => $slot(registry, "callback")(held));
  else if (token !== undefined) $slot(registry, "tokens")[hashKey(token)] = true;
}

function finalizationUnregister(token) {
  const registry = this;
  if ($kind(registry) !== "FinalizationRegistry")
    throw $error("TypeError", "Incompatible receiver");
  if (!canBeHeldWeakly(token)) throw $error("TypeError", "The token cannot be held weakly");
  $writeState(registry);
  if (!$exact()) return $any("boolean");
  const tokens = $slot(registry, "tokens");
  return hashKey(token) in tokens && delete tokens[hashKey(token)];
}
