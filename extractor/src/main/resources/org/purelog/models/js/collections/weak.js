// WeakRef and FinalizationRegistry. The concrete machine never collects.

function weakRefConstructor(target) {
  if (new.target === undefined) throw needsNew();
  if (!canBeHeldWeakly(target)) throw typeError("The target cannot be held weakly");
  const reference = $create("WeakRef", prototypeFor(new.target, $builtin("WeakRef.prototype")));
  $initSlot(reference, "target", target);
  return reference;
}

// Whether the target is still there is up to the collector.
function weakRefDeref() {
  const reference = this;
  if ($kind(reference) !== "WeakRef") throw incompatibleReceiver();
  $environment("WeakRef.prototype.deref");
  return $exact() || $any("boolean") ? $slot(reference, "target") : undefined;
}

function finalizationConstructor(callback) {
  if (new.target === undefined) throw needsNew();
  if (typeof callback !== "function") throw notCallable();
  const registry = $create("FinalizationRegistry", prototypeFor(new.target, $builtin("FinalizationRegistry.prototype")));
  $initSlot(registry, "callback", callback);
  $initSlot(registry, "tokens", newList());
  return registry;
}

function finalizationRegister(target, held, token) {
  const registry = this;
  if ($kind(registry) !== "FinalizationRegistry") throw incompatibleReceiver();
  if (!canBeHeldWeakly(target) || target === held || (token !== undefined && !canBeHeldWeakly(token))) {
    throw typeError("The target or the token cannot be held weakly");
  }
  $writeState(registry);
  if (!$exact()) enqueueJob(() => $slot(registry, "callback")(held));
  else if (token !== undefined) $slot(registry, "tokens")[hashKey(token)] = true;
}

function finalizationUnregister(token) {
  const registry = this;
  if ($kind(registry) !== "FinalizationRegistry") throw incompatibleReceiver();
  if (!canBeHeldWeakly(token)) throw typeError("The token cannot be held weakly");
  $writeState(registry);
  if (!$exact()) return $any("boolean");
  const tokens = $slot(registry, "tokens");
  return hashKey(token) in tokens && delete tokens[hashKey(token)];
}
