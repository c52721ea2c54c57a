// What the scripts share. `tables` has an entry for each id, as TableDump writes them.
const report = new Set();

function check(holds, subject, complaint) {
  report.add(holds ? `checked: ${subject}` : `fault: ${subject} ${complaint}`);
}

function finish() {
  const text = `\n${[...report].join("\n")}\n`;
  if (typeof document === "undefined") require("fs").writeFileSync(1, text);
  else document.body.textContent = text;
}

/** A table's name for a key. Symbols other than the standard's have none. */
function nameOf(key) {
  if (typeof key === "string") return key;
  const name = Object.getOwnPropertyNames(Symbol).find((each) => Symbol[each] === key);
  return name && `@@${name}`;
}

const keyOf = (name) => (name.startsWith("@@") ? Symbol[name.slice(2)] : name);
const typeOf = (value) => (value === null ? "null" : typeof value);
const isObject = (value) => Object(value) === value;
const isMerged = (id) => tables[id].traits.includes("MERGED");

/** The ids of an object and of its prototypes. */
const chainOf = (id) => (id === undefined ? [] : [id, ...chainOf(tables[id].prototype?.id)]);

/** The row that an object or one of its prototypes has for a name. */
function rowFor(id, name) {
  const rows = chainOf(id).map((each) => tables[each].members.get(name));
  return rows.find((row) => row && row.is !== "absent");
}

function attempt(action) {
  try {
    return { value: action() };
  } catch (error) {
    return { error };
  }
}
