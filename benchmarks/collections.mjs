// A library: it exports functions, so it is analysed for any client.
let lastId = 0;

export function nextId() {
  return ++lastId;
}

export function countBy(items, keyOf) {
  const counts = new Map();
  for (const item of items) {
    const key = keyOf(item);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}

export function swap(items, first, second) {
  [items[first], items[second]] = [items[second], items[first]];
}

export function swapped(items, first, second) {
  const copy = [...items];
  swap(copy, first, second);
  return copy;
}

export function sample(items) {
  return items[Math.floor(Math.random() * items.length)];
}
