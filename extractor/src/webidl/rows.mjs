// Writes the rows for the members of some interfaces. Members of one name share a row that covers them all.
import { attribute } from "./definitions.mjs";
import { COPIED, DEFERRED, QUIET, READERS, RESULTS } from "./knowledge.mjs";
import { given, union, uses } from "./types.mjs";

const WIDTH = 120;
const qualified = (member) => `${member.owner}.${member.name}`;
const resultOf = (member) => RESULTS[qualified(member)]?.split("|") ?? given(member.idlType);
export const isHandler = (member) => member.type === "attribute" && /EventHandler$/.test(member.idlType.idlType);

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
}

/** A row is { names, before, after }. Rows that differ only in their names are printed as one, as far as they fit. */
export function print(rows) {
  const lines = [];
  for (const alike of groupBy(rows, (row) => `${row.before}\n${row.after}`).values()) {
    const { before = "", after } = alike[0];
    const names = [];
    const flush = () => lines.push(`  ${before}${names.splice(0).join("|")}${after}`);
    for (const name of [...new Set(alike.flatMap((row) => row.names))].sort()) {
      if (names.length > 0 && before.length + [...names, name].join("|").length + after.length + 2 > WIDTH) flush();
      names.push(name);
    }
    flush();
  }
  return lines;
}

/** The clauses for what becomes of the arguments of some overloads. */
export function argumentClauses(overloads, keepsBuffers) {
  const clauses = new Set();
  for (const overload of overloads) {
    overload.arguments.forEach((argument, index) => {
      if (index === 0 && COPIED.has(qualified(overload))) return;
      const input = argument.variadic ? "arguments" : index + 1;
      for (const use of uses(argument.idlType)) {
        if (typeof use === "string") {
          clauses.add(`${keepsBuffers ? "keeps" : use} ${input}`);
        } else if (use.source.arguments.some((each) => each.variadic)) {
          clauses.add(`keeps ${input}`);
        } else {
          const passed = use.source.arguments.map((each) => union(given(each.idlType)));
          clauses.add(`${DEFERRED.has(use.name) ? "defers" : "listens"} ${input}(${passed.join(", ")})`);
          if (use.source.idlType.idlType !== "undefined") clauses.add("keeps results");
        }
      }
    });
  }
  return [...clauses];
}

/** The parameters of a row, which give the function the length of its shortest overload. */
export function parameters(overloads) {
  const required = (overload) => overload.arguments.filter((each) => !each.optional && !each.variadic).length;
  return `(${Array.from({ length: Math.min(...overloads.map(required)) }, () => "_").join(", ")})`;
}

function writing(family, members) {
  return QUIET.has(family) || members.every((member) => QUIET.has(qualified(member))) ? ["output"] : ["output", "reacts"];
}

function method(family, overloads) {
  const result = union(overloads.flatMap(resultOf));
  const effects = overloads.every((each) => READERS.has(qualified(each))) ? ["environment"] : writing(family, overloads);
  // A result of which nothing is known may be a view of a buffer that was passed.
  const clauses = [...effects, ...argumentClauses(overloads, /\bany\b/.test(result))];
  if (result !== "undefined" || effects[0] !== "output") clauses.push(`returns ${result}`);
  return `${parameters(overloads)} ${clauses.join(", ")}`;
}

function getter(family, name, attributes, more) {
  let alternatives = attributes.flatMap(resultOf);
  // A getter gives the same array or promise each time.
  const kept = alternatives.filter((each) => /^(array|promise|record)\b/.test(each));
  alternatives = alternatives.filter((each) => !kept.includes(each));
  if (kept.length > 0) alternatives.push(`same<${union(kept)}>`);
  if (family === "Event" && alternatives.includes("any")) return ` runs webEventField(id)`;
  // An event that a script has made may lack what WebIDL requires.
  if (family === "Event" && alternatives.some((each) => each[0] === "%")) alternatives.push("null");
  // A form's controls hide its members of their names, as in `form.title.value`.
  if (family === "Node" && !alternatives.some((each) => each[0] === "%")) {
    alternatives.push("%Node%");
  }
  const fixed = family === "Window" && alternatives.length === 1 && alternatives[0][0] === "%";
  return ` ${fixed ? "pure" : "environment"}, returns ${union([...alternatives, ...more])}`;
}

function setter(family, attributes) {
  const overloads = attributes.map((each) => ({ owner: each.owner, name: each.name, arguments: [{ idlType: each.idlType }] }));
  return `(_) ${[...writing(family, attributes), ...argumentClauses(overloads, true)].join(", ")}`;
}

/** The rows for one name. A function that shares its name with an attribute needs a heading, which goes to `headings`. */
function rowsOfName(family, name, members, headings) {
  const names = [name];
  if (members.every(({ type }) => type === "const")) return [{ names, after: " varies number 0" }];
  if (members.every(isHandler)) {
    return [
      { names, before: "get ", after: " environment, returns any" },
      { names, before: "set ", after: "(_) runs webSetHandler(id, name)" },
    ];
  }
  const overloads = members.filter(({ type }) => type === "operation");
  const attributes = members.filter(({ type }) => type !== "operation");
  if (attributes.length === 0) return [{ names, after: method(family, overloads) }];
  const functions = overloads.length === 0 ? [] : [`%${family}.${name}%`];
  for (const id of functions) headings.push(`function ${id}${method(family, overloads)}`);
  const rows = [{ names, before: "get ", after: getter(family, name, attributes, functions) }];
  const isWritable = (each) => !each.readonly || attribute(each, "PutForwards") || attribute(each, "LegacyLenientSetter");
  const writable = attributes.filter((each) => each.type === "attribute" && isWritable(each));
  return writable.length === 0 ? rows : [...rows, { names, before: "set ", after: setter(family, writable) }];
}

/** The rows for the members that have names. */
export function namedRows(family, members, headings) {
  const byName = groupBy(members.filter((member) => member.name), (member) => member.name);
  return [...byName].flatMap(([name, alike]) => rowsOfName(family, name, alike, headings));
}

/** The rows for indexed and named properties. */
export function keyedRows(family, members) {
  const keyOf = (member) => (member.arguments[0].idlType.idlType === "unsigned long" ? "[index]" : "[name]");
  const special = (kind) => groupBy(members.filter((member) => member.special === kind), keyOf);
  const rows = [];
  for (const [key, getters] of special("getter")) {
    // Where only some interfaces of a family have named properties, an unlisted name stays unknown code.
    if (key === "[name]" && !getters.some((each) => each.owner === family)) continue;
    const result = union(["undefined", ...getters.flatMap(resultOf)]);
    rows.push({ names: [key], before: "get ", after: ` environment, returns ${result}` });
    if (key === "[index]") rows.push({ names: ["@@iterator"], after: " = Array.prototype.values" });
  }
  for (const [key, setters] of special("setter")) {
    const values = setters.map((each) => ({ owner: each.owner, name: key, idlType: each.arguments[1].idlType }));
    rows.push({ names: [key], before: "set ", after: setter(family, values) });
  }
  return rows;
}

/** The rows that a stringifier, or a declaration such as `iterable<K, V>`, implies. */
export function impliedRows(family, member) {
  const row = (names, after) => ({ names: names.split(" "), after });
  if (member.special === "stringifier") {
    return family === "Node" ? [] : [row("toString", "() environment, returns string")];
  }
  if (member.type === "async_iterable" || member.async) return [row("@@asyncIterator entries keys values", "() unknown")];
  if (!["iterable", "maplike", "setlike"].includes(member.type)) return [];
  if (member.type === "iterable" && member.idlType.length === 1) {
    return ["entries", "forEach", "keys", "values"].map((name) => row(name, ` = Array.prototype.${name}`));
  }
  const [keys, values] = [0, -1].map((index) => given(member.idlType.at(index)));
  const looks = (result) => `environment, returns ${result}`;
  const rows = [
    row(member.type === "setlike" ? "entries" : "entries @@iterator", `() ${looks(`iterator<array<${union([...keys, ...values])}>>`)}`),
    row("keys", `() ${looks(`iterator<${union(keys)}>`)}`),
    row(member.type === "setlike" ? "values @@iterator" : "values", `() ${looks(`iterator<${union(values)}>`)}`),
    row("forEach", `(_) calls 1(${union(values)}, ${union(keys)}, this), ${looks("undefined")}`),
  ];
  if (member.type === "iterable") return rows;
  // The methods that change a map or a set have no rows, and so are unknown code.
  return [...rows, row("has", `(_) ${looks("boolean")}`), { names: ["size"], before: "get ", after: ` ${looks("number")}` }];
}
