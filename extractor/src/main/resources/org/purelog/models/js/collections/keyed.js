// Map, Set, WeakMap and WeakSet. The Lists "keys" and "values" hold the entries in order; in a set
// they are one List. Only the concrete machine tells entries apart, through the List "places".

function newCollection(kind, prototype) {
  let collection;
  if (kind === "Map") collection = $create("Map", prototype);
  else if (kind === "Set") collection = $create("Set", prototype);
  else if (kind === "WeakMap") collection = $create("WeakMap", prototype);
  else collection = $create("WeakSet", prototype);
  const keys = $create("List", null);
  $initSlot(collection, "keys", keys);
  $initSlot(
    collection,
    "values",
    kind === "Set" || kind === "WeakSet" ? keys : $create("List", null),
  );
  if ($exact()) {
    $initSlot(collection, "places", newList());
    $initSlot(collection, "size", 0);
  }
  return collection;
}

function collectionConstructor(kind, fallback, adderName, items) {
  if (new.target === undefined) throw $error("TypeError", "The constructor requires 'new'");
  const prototype = new.target.prototype;
  const collection = newCollection(kind, $isObject(prototype) ? prototype : fallback);
  if (items === undefined || items === null) return collection;
  const adder = collection[adderName];
  if (typeof adder !== "function") throw $error("TypeError", "Expected a function");
  iterate(items, (item) => {
    if (adderName === "add") return $call(adder, collection, item);
    if (!$isObject(item)) throw $error("TypeError", "An entry must be an object");
    return $call(adder, collection, item[0], item[1]);
  });
  return collection;
}

// A property key that is equal for two values exactly if they are the same key of a Map.
function hashKey(value) {
  if (typeof value === "symbol") return value;
  if (!$isObject(value)) return `${typeof value} ${value}`;
  if ($slot(value, "hash") === undefined)
    $setSlot(value, "hash", "#" + $builtin("%Counters%").hashes++);
  return $slot(value, "hash");
}

function canBeHeldWeakly(value) {
  return $isObject(value) || (typeof value === "symbol" && symbolKeyFor(value) === undefined);
}

function collectionGet(kind, key) {
  const collection = this;
  if ($kind(collection) !== kind) throw $error("TypeError", "Incompatible receiver");
  $readState(collection);
  const place = $exact() ? $slot(collection, "places")[hashKey(key)] : $any("number");
  return place === undefined ? undefined : $slot(collection, "values")[place];
}

function collectionHas(kind, key) {
  const collection = this;
  if ($kind(collection) !== kind) throw $error("TypeError", "Incompatible receiver");
  $readState(collection);
  return $exact() ? hashKey(key) in $slot(collection, "places") : $any("boolean");
}

function collectionPut(kind, keyed, key, value) {
  const collection = this;
  if ($kind(collection) !== kind) throw $error("TypeError", "Incompatible receiver");
  if ((kind === "WeakMap" || kind === "WeakSet") && !$isObject(key) && !canBeHeldWeakly(key)) {
    throw $error("TypeError", "The key cannot be held weakly");
  }
  $writeState(collection);
  const keys = $slot(collection, "keys");
  const place = $exact()
    ? ($slot(collection, "places")[hashKey(key)] ??= keys.length)
    : $any("number");
  if ($exact() && place === keys.length)
    $setSlot(collection, "size", $slot(collection, "size") + 1);
  keys[place] = key === 0 ? 0 : key;
  if (keyed) $slot(collection, "values")[place] = value;
  return collection;
}

// A deleted entry leaves a hole, so that iterators keep their places.
function collectionDelete(kind, key) {
  const collection = this;
  if ($kind(collection) !== kind) throw $error("TypeError", "Incompatible receiver");
  $readState(collection);
  if (!$exact()) return ($writeState(collection), $any("boolean"));
  const places = $slot(collection, "places");
  const place = places[hashKey(key)];
  if (place === undefined) return false;
  $writeState(collection);
  delete places[hashKey(key)];
  delete $slot(collection, "keys")[place];
  delete $slot(collection, "values")[place];
  $setSlot(collection, "size", $slot(collection, "size") - 1);
  return true;
}

function collectionClear(kind) {
  const collection = this;
  if ($kind(collection) !== kind) throw $error("TypeError", "Incompatible receiver");
  $writeState(collection);
  if (!$exact()) return;
  $setSlot(collection, "first", $slot(collection, "keys").length);
  $setSlot(collection, "places", newList());
  $setSlot(collection, "size", 0);
}

function collectionSize(kind) {
  const collection = this;
  if ($kind(collection) !== kind) throw $error("TypeError", "Incompatible receiver");
  $readState(collection);
  return $exact() ? $slot(collection, "size") : $any("number");
}

// The place of the first entry at or after a place, or -1.
function nextPlace(collection, place) {
  const keys = $slot(collection, "keys");
  const first = $slot(collection, "first") ?? 0;
  const fromStart = place <= first;
  if (fromStart) place = first;
  while (place < keys.length && !(place in keys)) place++;
  // A collection that is used as a queue would otherwise skip the same holes again and again.
  if (fromStart) $setSlot(collection, "first", place);
  return place < keys.length ? place : -1;
}

function collectionForEach(kind, callback, receiver) {
  const collection = this;
  if ($kind(collection) !== kind) throw $error("TypeError", "Incompatible receiver");
  if (typeof callback !== "function") throw $error("TypeError", "Expected a function");
  const keys = $slot(collection, "keys");
  const values = $slot(collection, "values");
  for (let place = -1; ;) {
    $readState(collection);
    place = $exact() ? nextPlace(collection, place + 1) : $any("number");
    if (place < 0) return;
    $call(
      callback,
      receiver,
      $ownField(values, place, "value"),
      $ownField(keys, place, "value"),
      collection,
    );
  }
}

function collectionIterator(kind, prototype, mode) {
  const collection = this;
  if ($kind(collection) !== kind) throw $error("TypeError", "Incompatible receiver");
  const iterator =
    kind === "Map" ? $create("MapIterator", prototype) : $create("SetIterator", prototype);
  $initSlot(iterator, "source", collection);
  $initSlot(iterator, "mode", mode);
  if ($exact()) $initSlot(iterator, "index", 0);
  return iterator;
}

function collectionIteratorNext(kind) {
  const iterator = this;
  if ($kind(iterator) !== kind) throw $error("TypeError", "Incompatible receiver");
  $writeState(iterator);
  const source = $slot(iterator, "source");
  if ($exact() && source === undefined) return { value: undefined, done: true };
  $readState(source);
  const place = $exact() ? nextPlace(source, $slot(iterator, "index")) : $any("number");
  if (place < 0) {
    if ($exact()) $setSlot(iterator, "source", undefined);
    return { value: undefined, done: true };
  }
  if ($exact()) $setSlot(iterator, "index", place + 1);
  const mode = $slot(iterator, "mode");
  const key = $ownField($slot(source, "keys"), place, "value");
  if (mode === "keys") return { value: key, done: false };
  const value = $ownField($slot(source, "values"), place, "value");
  return { value: mode === "values" ? value : [key, value], done: false };
}

function mapGroupBy(items, callback) {
  if (typeof callback !== "function") throw $error("TypeError", "Expected a function");
  const groups = newCollection("Map", $builtin("Map.prototype"));
  const counter = newList();
  iterate(items, (item) => {
    const key = callback(item, nextCount(counter));
    const group = $call(collectionGet, groups, "Map", key) ?? [];
    $call(collectionPut, groups, "Map", true, key, group);
    append(group, item);
  });
  return groups;
}
