// Compares the browser's tables with the interfaces that the host has. A name without a row is unknown
// code, and so never a fault; a row that hides what is there is one.
const lacking = tables["%MergedDefaults%"].members;

function compare(id, real, path) {
  const rows = tables[id].members;
  for (const key of Reflect.ownKeys(real)) {
    const name = nameOf(key);
    if (name === undefined || name === "constructor" || name === "@@toStringTag") continue;
    const { get, set, value } = Object.getOwnPropertyDescriptor(real, key);
    const subject = `${path}.${name}`;
    const row = rows.get(name) ?? rowFor(tables[id].prototype.id, name);
    if (row === undefined || tables["Object.prototype"].members.get(name) === row) {
      const isHidden = isMerged(id) && (lacking.has(name) || name.startsWith("@@") || rows.has("[name]"));
      // Links have their own table, and a style has a property for each one of CSS.
      const isCovered = (id === "%Node%" && name === "toString") || (id === "%CSSStyleDeclaration%" && get);
      check(!isHidden || isCovered || id === "%Window%", subject, "is taken to be absent");
    } else if (row.is === "absent") {
      check(false, subject, "exists");
    } else if (get) {
      check(row.is === "accessor", subject, "is an accessor");
      // A global's setter only replaces it.
      check(!set || row.set || id === "%Window%", subject, "has a setter");
    } else if (typeof value === "function") {
      const results = row.is === "accessor" ? (tables[row.get.id].row?.results ?? ["any"]) : [row.value?.id];
      check(results.some((each) => each === "any" || tables[each]?.callable), subject, "is a function");
    }
  }
}

const familyOf = new Map();
for (const [name, row] of tables["%Window%"].members) {
  const family = tables[row.value?.id]?.members.get("prototype")?.value.id;
  if (family === undefined || typeof globalThis[name] !== "function") continue;
  familyOf.set(globalThis[name].prototype, family);
  compare(family, globalThis[name].prototype, name);
}
for (const [prototype, family] of familyOf) {
  const name = prototype.constructor.name;
  for (let above = Object.getPrototypeOf(prototype); above !== null; above = Object.getPrototypeOf(above)) {
    const id = above === EventTarget.prototype ? "EventTarget.prototype" : familyOf.get(above);
    check(id === undefined || chainOf(family).includes(id), name, `inherits from ${id}`);
  }
}
if (typeof document !== "undefined") {
  compare("%Window%", globalThis, "window");
  compare("EventTarget.prototype", EventTarget.prototype, "EventTarget");
  for (const name of Object.getOwnPropertyNames(EventTarget.prototype)) {
    check(rowFor("EventTarget.prototype", name), `EventTarget.${name}`, "has no row");
  }
}
