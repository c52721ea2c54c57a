// The generic helpers that most packages have.
"use strict";
const tagOf = (value) => Object.prototype.toString.call(value).slice(8, -1);

function clone(value) {
  if (Array.isArray(value)) return value.map(clone);
  if (tagOf(value) !== "Object") return value;
  const copy = Object.create(Object.getPrototypeOf(value));
  for (const key of Object.keys(value)) copy[key] = clone(value[key]);
  return copy;
}

function curry(fn, ...held) {
  return function () {
    const all = held.concat(Array.prototype.slice.call(arguments));
    return all.length < fn.length ? curry(fn, ...all) : fn.apply(this, all);
  };
}

function remember(fn) {
  const known = new Map();
  return (key) => (known.has(key) || known.set(key, fn(key)), known.get(key));
}

module.exports = Object.assign({ clone, curry }, { remember });
Object.defineProperty(module.exports, "debugging", { get: () => !!process.env.DEBUG });
