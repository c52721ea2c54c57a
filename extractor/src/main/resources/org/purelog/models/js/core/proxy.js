// Proxy. The invariants are checked only where exact; elsewhere any trap's result may be refused.

function proxyConstructor(target, handler) {
  if (new.target === undefined) throw $error("TypeError", "The constructor requires 'new'");
  return newProxy(target, handler);
}

function newProxy(target, handler) {
  if (!$isObject(target) || !$isObject(handler)) {
    throw $error("TypeError", "A proxy's target and handler must be objects");
  }
  const proxy =
    typeof target === "function" ? $create("CallableProxy", null) : $create("Proxy", null);
  $initSlot(proxy, "exotic", proxy);
  $initSlot(proxy, "target", target);
  $initSlot(proxy, "handler", handler);
  return proxy;
}

function proxyRevocable(target, handler) {
  const proxy = newProxy(target, handler);
  return {
    proxy,
    revoke: anonymous(() => {
      $writeState(proxy);
      $setSlot(proxy, "revoked", true);
    }),
  };
}

// The standard's closures have no name, whatever they are assigned to.
function anonymous(closure) {
  return closure;
}

function proxyHandler(proxy) {
  $readState(proxy);
  if ($slot(proxy, "revoked")) throw $error("TypeError", "The proxy has been revoked");
  return $slot(proxy, "handler");
}

// The trap, or undefined where the target is to be used.
function proxyTrap(proxy, name) {
  const trap = getMethod(proxyHandler(proxy), name);
  if ($exact() || trap === undefined) return trap;
  if ($any("boolean")) throw $error("TypeError", "The trap contradicts the target");
  return trap;
}

// The target's property, if it can no longer be configured.
function permanentProperty(target, key) {
  const descriptor = getOwnProperty(target, key);
  return descriptor === undefined || descriptor.configurable ? undefined : descriptor;
}

// A target that is itself a proxy sees the checks, so they must be made there too.
function checksInvariants(target) {
  return $exact() || $slot(target, "exotic") !== undefined;
}

function proxyGet(proxy, key, receiver) {
  const target = $slot(proxy, "target");
  const trap = proxyTrap(proxy, "get");
  if (trap === undefined) return $get(target, key, receiver);
  const value = $call(trap, $slot(proxy, "handler"), target, key, receiver);
  const fixed = checksInvariants(target) ? permanentProperty(target, key) : undefined;
  if (
    fixed !== undefined &&
    ($hasOwn(fixed, "value")
      ? !fixed.writable && !sameValue(value, fixed.value)
      : fixed.get === undefined && value !== undefined)
  )
    throw $error("TypeError", "The trap contradicts the target");
  return value;
}

function proxySet(proxy, key, value, receiver) {
  const target = $slot(proxy, "target");
  const trap = proxyTrap(proxy, "set");
  if (trap === undefined) return $set(target, key, value, receiver);
  if (!$call(trap, $slot(proxy, "handler"), target, key, value, receiver)) return false;
  const fixed = checksInvariants(target) ? permanentProperty(target, key) : undefined;
  if (
    fixed !== undefined &&
    ($hasOwn(fixed, "value")
      ? !fixed.writable && !sameValue(value, fixed.value)
      : fixed.set === undefined)
  )
    throw $error("TypeError", "The trap contradicts the target");
  return true;
}

function checkMayBeAbsent(target, key) {
  if (!checksInvariants(target)) return;
  const descriptor = getOwnProperty(target, key);
  if (descriptor !== undefined && (!descriptor.configurable || !isExtensible(target))) {
    throw $error("TypeError", "The trap contradicts the target");
  }
}

function proxyHas(proxy, key) {
  const target = $slot(proxy, "target");
  const trap = proxyTrap(proxy, "has");
  if (trap === undefined) return key in target;
  if ($call(trap, $slot(proxy, "handler"), target, key)) return true;
  checkMayBeAbsent(target, key);
  return false;
}

function proxyDelete(proxy, key) {
  const target = $slot(proxy, "target");
  const trap = proxyTrap(proxy, "deleteProperty");
  if (trap === undefined) return $delete(target, key);
  if (!$call(trap, $slot(proxy, "handler"), target, key)) return false;
  checkMayBeAbsent(target, key);
  return true;
}

function proxyGetOwnProperty(proxy, key) {
  const target = $slot(proxy, "target");
  const trap = proxyTrap(proxy, "getOwnPropertyDescriptor");
  if (trap === undefined) return getOwnProperty(target, key);
  const attributes = $call(trap, $slot(proxy, "handler"), target, key);
  if (attributes === undefined) {
    checkMayBeAbsent(target, key);
    return undefined;
  }
  if (!$isObject(attributes)) throw $error("TypeError", "The trap contradicts the target");
  const current = checksInvariants(target) ? getOwnProperty(target, key) : undefined;
  const extensible = checksInvariants(target) && isExtensible(target);
  const given = toDescriptor(attributes);
  const enumerable = !!given.enumerable;
  const configurable = !!given.configurable;
  const descriptor =
    "get" in given || "set" in given
      ? { get: given.get, set: given.set, enumerable, configurable }
      : { value: given.value, writable: !!given.writable, enumerable, configurable };
  if ($exact()) {
    if (!isCompatible(extensible, descriptor, current)) {
      throw $error("TypeError", "The trap contradicts the target");
    }
    if (!configurable) checkPermanent(descriptor, current);
  }
  return descriptor;
}

function checkPermanent(descriptor, current) {
  if (
    current === undefined ||
    current.configurable ||
    (descriptor.writable === false && current.writable)
  ) {
    throw $error("TypeError", "The trap contradicts the target");
  }
}

function proxyDefineOwnProperty(proxy, key, descriptor) {
  const target = $slot(proxy, "target");
  const trap = proxyTrap(proxy, "defineProperty");
  if (trap === undefined) return defineOwnProperty(target, key, descriptor);
  const attributes = {};
  const fields = ["value", "writable", "get", "set", "enumerable", "configurable"];
  for (let index = 0; index < 6; index++) {
    const field = $ownField(fields, index, "value");
    if (field in descriptor) $defineData(attributes, field, descriptor[field], true, true, true);
  }
  if (!$call(trap, $slot(proxy, "handler"), target, key, attributes)) return false;
  if (checksInvariants(target)) {
    const current = getOwnProperty(target, key);
    if (!isCompatible(isExtensible(target), descriptor, current)) {
      throw $error("TypeError", "The trap contradicts the target");
    }
    if (descriptor.configurable === false || (current !== undefined && !current.configurable)) {
      checkPermanent(descriptor, current);
    }
  }
  return true;
}

function proxyOwnKeys(proxy) {
  const target = $slot(proxy, "target");
  const trap = proxyTrap(proxy, "ownKeys");
  if (trap === undefined) return ownKeys(target);
  const given = listFromArrayLike($call(trap, $slot(proxy, "handler"), target));
  const keys = [];
  const listed = $create("Object", null);
  for (let index = 0; index < given.length; index++) {
    const key = given[index];
    if (typeof key !== "string" && typeof key !== "symbol") {
      throw $error("TypeError", "The trap contradicts the target");
    }
    if ($exact() && key in listed) throw $error("TypeError", "The trap contradicts the target");
    if ($exact()) listed[key] = true;
    $defineData(keys, index, key, true, true, true);
  }
  if (checksInvariants(target)) {
    const extensible = isExtensible(target);
    const actual = ownKeys(target);
    let broken = !extensible && actual.length !== keys.length;
    for (let index = 0; index < actual.length; index++) {
      const key = $ownField(actual, index, "value");
      if ((permanentProperty(target, key) !== undefined || !extensible) && !(key in listed))
        broken = true;
    }
    if ($exact() && broken) throw $error("TypeError", "The trap contradicts the target");
  }
  return keys;
}

function proxyGetPrototypeOf(proxy) {
  const target = $slot(proxy, "target");
  const trap = proxyTrap(proxy, "getPrototypeOf");
  if (trap === undefined) return getPrototypeOf(target);
  const prototype = $call(trap, $slot(proxy, "handler"), target);
  if (prototype !== null && !$isObject(prototype)) {
    throw $error("TypeError", "The trap contradicts the target");
  }
  checkPrototype(target, prototype);
  return prototype;
}

function checkPrototype(target, prototype) {
  if (checksInvariants(target) && !isExtensible(target) && getPrototypeOf(target) !== prototype) {
    throw $error("TypeError", "The trap contradicts the target");
  }
}

function proxySetPrototypeOf(proxy, prototype) {
  const target = $slot(proxy, "target");
  const trap = proxyTrap(proxy, "setPrototypeOf");
  if (trap === undefined) return setPrototypeOf(target, prototype);
  if (!$call(trap, $slot(proxy, "handler"), target, prototype)) return false;
  checkPrototype(target, prototype);
  return true;
}

function proxyIsExtensible(proxy) {
  const target = $slot(proxy, "target");
  const trap = proxyTrap(proxy, "isExtensible");
  if (trap === undefined) return isExtensible(target);
  const result = !!$call(trap, $slot(proxy, "handler"), target);
  if (result !== isExtensible(target)) throw $error("TypeError", "The trap contradicts the target");
  return result;
}

function proxyPreventExtensions(proxy) {
  const target = $slot(proxy, "target");
  const trap = proxyTrap(proxy, "preventExtensions");
  if (trap === undefined) return preventExtensions(target);
  if (!$call(trap, $slot(proxy, "handler"), target)) return false;
  if (isExtensible(target)) throw $error("TypeError", "The trap contradicts the target");
  return true;
}

function proxyCall(receiver, ...values) {
  const target = $slot(this, "target");
  const trap = proxyTrap(this, "apply");
  if (trap === undefined) return $apply(target, receiver, values);
  return $call(trap, $slot(this, "handler"), target, receiver, values);
}

function proxyConstruct(newTarget, ...values) {
  const target = $slot(this, "target");
  if (!$isConstructor(target)) throw $error("TypeError", "The proxy's target is not a constructor");
  const trap = proxyTrap(this, "construct");
  if (trap === undefined) return $construct(target, values, newTarget);
  const object = $call(trap, $slot(this, "handler"), target, values, newTarget);
  if (!$isObject(object)) throw $error("TypeError", "The trap contradicts the target");
  return object;
}
