// Puts the parts of each WebIDL definition together, and groups the interfaces into families.
import idl from "@webref/idl";
import { JOINED, MODELLED_ELSEWHERE, SPECIFICATIONS } from "./knowledge.mjs";

/** By name: { name, kind, parent, specification, members, source }. A member knows its `owner`. */
export const definitions = new Map();

const inclusions = [];
for (const [specification, parts] of Object.entries(await idl.parseAll())) {
  for (const part of parts) {
    if (part.type === "includes") {
      inclusions.push(part);
      continue;
    }
    if (!definitions.has(part.name)) definitions.set(part.name, { name: part.name, members: [] });
    const whole = definitions.get(part.name);
    if (!part.partial) Object.assign(whole, { kind: part.type, parent: part.inheritance, specification, source: part });
    for (const member of part.members ?? []) whole.members.push(Object.assign(member, { owner: part.name }));
  }
}
for (const { target, includes } of inclusions) definitions.get(target).members.push(...definitions.get(includes).members);

export const attribute = (node, name) => node.extAttrs?.find((each) => each.name === name);

/** A definition and those that it inherits from, nearest first. */
export const ancestry = (name) => (definitions.has(name) ? [name, ...ancestry(definitions.get(name).parent)] : []);

/**
 * The family of an interface is named after its topmost ancestor. EventTarget does not count as one, or nearly all
 * would be one family.
 */
export function familyName(name) {
  const root = ancestry(name).findLast((each) => each !== "EventTarget") ?? name;
  return Object.keys(JOINED).find((family) => JOINED[family].has(root)) ?? root;
}

const interfaces = [...definitions.values()].filter(({ kind }) => kind === "interface");

/** The interfaces of each family that gets a table, by its name. */
export const families = new Map();
for (const each of interfaces.sort((a, b) => (a.name < b.name ? -1 : 1))) {
  const family = familyName(each.name);
  families.set(family, [...(families.get(family) ?? []), each]);
}
for (const [name, all] of families) {
  const wanted = all.some((each) => SPECIFICATIONS.has(each.specification));
  if (!wanted || MODELLED_ELSEWHERE.has(name)) families.delete(name);
}
