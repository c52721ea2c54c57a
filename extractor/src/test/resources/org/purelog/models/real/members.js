// Walks the tables and the host's objects side by side, from the global object and from Node's modules.
const realsOf = new Map();
const idsOf = new Map();

// The tables describe Node 20 and Chromium up to 156. A later release has members that they do not list yet.
const isNode = typeof document === "undefined";
const isDescribed = isNode ? process.versions.node.startsWith("20.") : /Chrome\/(\d+)/.exec(navigator.userAgent)[1] <= 156;

function visit(id, real, path) {
  const model = tables[id];
  check(isObject(real) && model.callable === (typeof real === "function"), path, `is no such value as ${id}`);
  if (!isObject(real) || isMerged(id) || realsOf.get(id)?.has(real)) return;
  realsOf.set(id, (realsOf.get(id) ?? new Set()).add(real));
  idsOf.set(real, [...(idsOf.get(real) ?? []), id]);
  for (const [name, row] of model.members) if (name !== "[name]") visitMember(real, name, row, `${path}.${name}`);
  const isOpen = id === "globalThis" || model.kind === "Environment" || (model.kind === "Host" && !model.members.has("[name]"));
  if (isOpen || !isDescribed) return;
  for (const name of Reflect.ownKeys(real).map(nameOf)) {
    // Node's functions are ordinary ones, and so have a prototype that nothing uses.
    if (name && !(name === "prototype" && !model.constructs)) check(rowFor(id, name), `${path}.${name}`, "has no row");
  }
}

function visitMember(real, name, row, path) {
  const key = keyOf(name);
  const exists = key !== undefined && key in real;
  if (row.is === "absent") return check(!exists || !isDescribed || !Object.hasOwn(real, key), path, "exists");
  if (!exists) {
    // Instances have as data what the tables describe by a getter of their prototype.
    return check(row.presence !== "CERTAIN" || row.is === "accessor", path, "does not exist");
  }
  if (row.is === "accessor" || (row.presence === "OPTIONAL" && !Object.hasOwn(real, key))) return;
  const { value, error } = attempt(() => real[key]);
  if (error) return;
  if (row.is === "varying") return check(row.types.includes(typeOf(value)), path, "has another type");
  if (row.value?.id) return visit(row.value.id, value, path);
  // The names and lengths of the host's functions are not kept.
  if (typeof real === "function" && (name === "length" || name === "name")) return;
  check(Object.is(row.value, value), path, `is ${String(value)}`);
}

visit("globalThis", globalThis, "globalThis");
const aliases = tables["node:%Aliases%"].members;
const loaded = new Map();
for (const name of isNode ? require("module").builtinModules : []) {
  const id = name.startsWith("node:") ? name : `node:${name}`;
  // Loading these starts something, or changes other modules.
  if (/^node:(_|domain|repl|test|trace_events|wasi|sqlite)/.test(id)) continue;
  const target = aliases.get(id)?.value.id ?? id;
  if (tables[target]) visit(target, require(id), id);
  else loaded.set(id, require(id));
}
for (const [id, real] of loaded) check(typeof real === "object" && !idsOf.has(real), id, "needs a row");

for (const [id, reals] of realsOf) {
  check(reals.size === 1 || tables[id].traits.includes("MANY"), id, "stands for several objects");
  for (const real of reals) {
    for (let above = Object.getPrototypeOf(real); above !== null; above = Object.getPrototypeOf(above)) {
      const ids = idsOf.get(above) ?? [];
      // Such a class answers `instanceof` by a rule of its own.
      if (tables[ids[0]?.replace(/\.prototype$/, "")]?.members.get("@@hasInstance") && above !== Function.prototype) continue;
      check(ids.length === 0 || chainOf(id).includes(ids[0]), id, `inherits from ${ids[0]}`);
    }
  }
}
for (const ids of idsOf.values()) check(ids.length === 1, ids.join(" and "), "are one object");
