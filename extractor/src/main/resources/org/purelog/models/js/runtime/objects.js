// What literals, classes and patterns do to objects beyond single instructions.

// Spread and rest, exactly; `excluded` is an array of keys. The lowering spells out the brief form.
function copyProperties(target, source, excluded) {
  if (source === undefined || source === null) return;
  const object = toObject(source);
  const keys = ownKeys(object);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    if (copyExcludes(excluded, key) || !isEnumerable(object, key)) continue;
    $defineData(target, key, object[key], true, true, true);
  }
}

function copyKeys(source) {
  return enumerableKeys($isObject(source) ? source : toObject(source), "enumerableAll");
}

function copyExcludes(excluded, key) {
  for (let index = 0; index < excluded.length; index++) {
    const other = excluded[index];
    if ((typeof other === "symbol" ? other : `${other}`) === key) return true;
  }
  return false;
}

// Defines a getter or a setter, and keeps the other half if the property has one.
function defineAccessorHalf(object, key, isGetter, half, enumerable) {
  const pairs = $hasOwn(object, key) && $ownField(object, key, "accessor");
  const getter = isGetter ? half : pairs ? $ownField(object, key, "get") : undefined;
  const setter = !isGetter ? half : pairs ? $ownField(object, key, "set") : undefined;
  $defineAccessor(object, key, getter, setter, enumerable, true);
}

// Names a function after a computed key.
function nameFunction(fn, prefix, key) {
  let name;
  if (!$exact()) name = $any("string");
  else if (typeof key !== "symbol") name = `${prefix}${key}`;
  else name = $description(key) === undefined ? prefix : `${prefix}[${$description(key)}]`;
  $defineData(fn, "name", name, false, false, true);
}

function extendClass(type, prototype, parent) {
  if (parent === null) return $setPrototype(prototype, null);
  if (!$isConstructor(parent)) throw $error("TypeError", "A class can only extend a constructor or null");
  const inherited = parent.prototype;
  if (inherited !== null && !$isObject(inherited)) throw $error("TypeError", "The superclass has no valid prototype");
  $setPrototype(type, parent);
  $setPrototype(prototype, inherited);
}

// The first argument of a tag.
function templateStrings(cooked, raw) {
  $seal(raw, true);
  $defineData(cooked, "raw", raw, false, false, false);
  $seal(cooked, true);
  return cooked;
}
