// Translates WebIDL's types: what a result may be, and what may become of an argument.
import { ancestry, definitions, families, familyName } from "./definitions.mjs";
import { COPIED } from "./knowledge.mjs";

const NUMBER = /^(unsigned |unrestricted )?(byte|octet|short|long|long long|float|double)$/;
const STRING = /^(DOM|Byte|USV|CSSOM)String$/;
const BUFFER = /^(\w+\d+(Clamped)?Array|(Shared)?ArrayBuffer|DataView)$/;
const PRIMITIVES = ["undefined", "null", "boolean", "number", "string"];
const DEEPEST_RESULT = 3;

/** Alternatives in the notation of the tables. `any` covers the primitives. */
export function union(alternatives) {
  const all = [...new Set(alternatives)].sort();
  return (all.includes("any") ? all.filter((each) => !PRIMITIVES.includes(each)) : all).join("|");
}

/** The alternatives for a value that the browser gives. */
export function given(type, depth = 0) {
  const alternatives = type.union ? type.idlType.flatMap((each) => given(each, depth)) : single(type, depth);
  return type.nullable ? [...alternatives, "null"] : alternatives;
}

function single(type, depth) {
  if (!type.generic) return named(type.idlType, depth);
  // The browser sees what is written to an observable array.
  if (type.generic === "ObservableArray" || type.generic.startsWith("async") || depth >= DEEPEST_RESULT) return ["any"];
  const shape = { Promise: "promise", record: "record" }[type.generic] ?? "array";
  return [`${shape}<${union(given(type.idlType.at(-1), depth + 1))}>`];
}

function named(name, depth) {
  if (NUMBER.test(name)) return ["number"];
  if (STRING.test(name)) return ["string"];
  if (["undefined", "boolean", "bigint"].includes(name)) return [name];
  if (name === "Window" || name === "WindowProxy") return ["any", "globalThis"];
  const definition = definitions.get(name);
  switch (definition?.kind) {
    case "enum":
      return ["string"];
    case "typedef":
      return given(definition.source.idlType, depth);
    case "dictionary":
      if (depth >= DEEPEST_RESULT) return ["any"];
      // A browser may add fields of its own.
      return [`record<${union([...PRIMITIVES, ...fieldsOf(name).flatMap((field) => given(field.idlType, depth + 1))])}>`];
    case "interface":
      return instancesOf(name);
    default:
      return ["any"];
  }
}

/** The objects that stand for the instances of an interface. Those beside a family's own are in overrides.models. */
export function instancesOf(name) {
  const family = familyName(name);
  if (!families.has(family)) return ["any"];
  if (family === "Event") return ["%Event%", "%OtherEvent%", "model<webSentEvent>"];
  const mayBeLink = ["HTMLAnchorElement", "HTMLAreaElement"].some((link) => ancestry(link).includes(name));
  return mayBeLink ? ["%Node%", "%Hyperlink%"] : [`%${family}%`];
}

const fieldsOf = (name) => ancestry(name).flatMap((each) => definitions.get(each).members);

/** What the browser may do with an argument besides reading it: "writes", "keeps", or a callback's definition. */
export function uses(type, seen = []) {
  if (type.union) return type.idlType.flatMap((each) => uses(each, seen));
  if (type.generic === "Promise" || type.generic.startsWith("async")) return ["keeps"];
  if (type.generic) return inside(uses(type.idlType.at(-1), seen));
  const name = type.idlType;
  if (COPIED.has(name) || seen.includes(name)) return [];
  if (BUFFER.test(name)) return ["writes"];
  if (name === "any" || name === "object" || name === "EventTarget") return ["keeps"];
  const definition = definitions.get(name);
  switch (definition?.kind) {
    case "callback":
      return [definition];
    case "callback interface":
      return ["keeps"];
    case "typedef":
      return uses(definition.source.idlType, seen);
    case "dictionary": {
      const fields = fieldsOf(name).filter((field) => !COPIED.has(`${field.owner}.${field.name}`));
      return inside(fields.flatMap((field) => uses(field.idlType, [...seen, name])));
    }
    default:
      return [];
  }
}

/** A row cannot name a part of an argument, so the whole goes to unknown code if any part is more than read. */
const inside = (found) => (found.length > 0 ? ["keeps"] : []);
