// Reflect.

function reflectTarget(target) {
  if (!$isObject(target)) throw $error("TypeError", "The target of Reflect must be an object");
  return target;
}

function reflectOn(operation, target) {
  return operation(reflectTarget(target));
}

function reflectApply(target, receiver, list) {
  if (typeof target !== "function") throw $error("TypeError", "Expected a function");
  return $call(functionApply, target, receiver, reflectTarget(list));
}

function reflectConstruct(target, list, ...rest) {
  const newTarget = rest.length === 0 ? target : rest[0];
  if (!$isConstructor(target) || !$isConstructor(newTarget)) {
    throw $error("TypeError", "The target is not a constructor");
  }
  if (!$exact() && ($kind(list) === "Array" || $kind(list) === "Arguments")) {
    return $construct(target, list, newTarget);
  }
  return constructFromArrayLike(target, list, newTarget);
}

function reflectDefineProperty(target, key, attributes) {
  return defineOwnProperty(reflectTarget(target), toKey(key), toDescriptor(attributes));
}

function reflectDeleteProperty(target, key) {
  return $delete(reflectTarget(target), toKey(key));
}

function reflectGet(target, key, ...rest) {
  return $get(reflectTarget(target), toKey(key), rest.length === 0 ? target : rest[0]);
}

function reflectGetOwnPropertyDescriptor(target, key) {
  return getOwnProperty(reflectTarget(target), toKey(key));
}

function reflectHas(target, key) {
  return key in reflectTarget(target);
}

function reflectSet(target, key, value, ...rest) {
  return $set(reflectTarget(target), toKey(key), value, rest.length === 0 ? target : rest[0]);
}

function reflectSetPrototypeOf(target, prototype) {
  if (prototype !== null && !$isObject(prototype)) {
    throw $error("TypeError", "A prototype must be an object or null");
  }
  return setPrototypeOf(reflectTarget(target), prototype);
}
