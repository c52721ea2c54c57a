// Generates the browser's tables: `npm install && npm run generate`. With --check it only tells whether they are current.
import { readFileSync, writeFileSync } from "node:fs";
import { ancestry, attribute, definitions, families } from "./definitions.mjs";
import { ALSO_IN_NODE, COPIED, GLOBALS_MODELLED_ELSEWHERE, MAKERS, QUIET, READERS, RESULTS } from "./knowledge.mjs";
import { argumentClauses, impliedRows, isHandler, keyedRows, namedRows, parameters, print } from "./rows.mjs";
import { instancesOf } from "./types.mjs";

const TABLES = new URL("../main/resources/org/purelog/models/tables/browser/", import.meta.url);
const isStatic = (member) => member.special === "static";

function familyTable(name, interfaces) {
  const members = [...new Set(interfaces.flatMap((each) => each.members))].filter((member) => !isStatic(member));
  const isTarget = interfaces.some((each) => ancestry(each.name).includes("EventTarget"));
  const headings = [];
  const named = namedRows(name, members, headings);
  const implied = members.flatMap((member) => impliedRows(name, member));
  // Where the interfaces of a family disagree on an implied member, it is unknown code.
  const others = [...keyedRows(name, members), ...implied].flatMap((row) => row.names.map((each) => ({ ...row, names: [each] })));
  const rivals = (row) => [...named, ...others].filter((other) => other.names[0] === row.names[0] && other.before === row.before);
  const disputed = new Set(others.filter((row) => rivals(row).some((other) => other.after !== row.after)).map((row) => row.names[0]));
  return [
    `object %${name}% merged${isTarget ? " prototype EventTarget.prototype" : ""}`,
    ...print([...named, ...others].filter((row) => !disputed.has(row.names[0]))),
    ...print([...disputed].map((each) => ({ names: [each], after: "() unknown" }))),
    ...headings,
    "",
  ];
}

function construction(family, { name, source }, overloads) {
  if (overloads.length === 0) return "() constructor unknown";
  if (family === "Event") return `${parameters(overloads)} constructor runs webEventConstructor(id)`;
  const effects = MAKERS.has(name) ? [] : ["output", "reacts"];
  const instances = instancesOf(source.name).join("|");
  return `${parameters(overloads)} constructor ${[...effects, ...argumentClauses(overloads, true), `returns ${instances}`].join(", ")}`;
}

const hasObject = ({ source }) => !attribute(source, "LegacyNoInterfaceObject") && !attribute(source, "LegacyNamespace");

function interfaceObjects(family, definition) {
  const { name, parent, members, source } = definition;
  const above = parent === "EventTarget" ? parent : parent && hasObject(definitions.get(parent)) && `%Window%.${parent}`;
  const prototype = `  prototype = %${family}% constant`;
  const headings = [];
  const statics = namedRows(name, members.filter((member) => isStatic(member) || member.type === "const"), headings);
  const overloads = members.filter(({ type }) => type === "constructor");
  const factory = attribute(source, "LegacyFactoryFunction");
  return [
    `function %Window%.${name}${construction(family, definition, overloads)} kind Host${above ? ` prototype ${above}` : ""}`,
    prototype,
    ...print(statics),
    ...headings,
    ...(factory
      ? [`function %Window%.${factory.rhs.value}${construction(family, { name: factory.rhs.value, source }, [factory])} kind Host`, prototype]
      : []),
  ];
}

/** A misspelt name would silently get the default. */
function checkKnowledge() {
  const known = new Set([...families.keys(), "Image"]);
  for (const { name, members } of definitions.values()) {
    known.add(name);
    for (const member of members) known.add(`${member.owner}.${member.name}`);
  }
  const unknown = [...READERS, ...MAKERS, ...QUIET, ...COPIED, ...Object.keys(RESULTS)].filter((name) => !known.has(name));
  if (unknown.length > 0) throw new Error(`WebIDL has no ${unknown.join(", ")}`);
}

function tables() {
  const globals = definitions.get("Window").members.filter((member) => member.name && !GLOBALS_MODELLED_ELSEWHERE.has(member.name));
  // Assigning to these does something even in a program that takes the name for its own.
  const isHook = (member) => isHandler(member) || member.name === "location";
  const classes = [...families].flatMap(([family, all]) => all.filter(hasObject).map((each) => [family, each]));
  const onlyPages = [
    ...globals.filter((member) => member.owner !== "WindowOrWorkerGlobalScope"),
    ...classes.map(([, each]) => each).filter(({ source }) => attribute(source, "Exposed").rhs.value === "Window"),
  ].map(({ name }) => name);
  return {
    "families.models": ["# The members of each family of interfaces.", "", ...[...families].flatMap(([name, all]) => familyTable(name, all))],
    "window.models": [
      "# The globals of a page.",
      "",
      "object %Window% merged",
      ...print(namedRows("Window", globals.filter((member) => !isHook(member)), [])),
      "",
      ...classes.flatMap(([family, each]) => interfaceObjects(family, each)),
    ],
    "hooks.models": [
      "# The globals of a page whose assignment has an effect.",
      "",
      "object %WindowHooks% merged",
      ...print(namedRows("Window", globals.filter(isHook), [])),
    ],
    "not-in-node.models": [
      "# The globals that only a page has.",
      "",
      "object globalThis",
      ...print([{ names: [...onlyPages, "Audio", "Image", "Option"].filter((name) => !ALSO_IN_NODE.has(name)), after: " absent" }]),
    ],
  };
}

checkKnowledge();
for (const [name, lines] of Object.entries(tables())) {
  const text = `# Generated by extractor/src/webidl. Do not edit.\n${lines.join("\n").trimEnd()}\n`;
  const file = new URL(name, TABLES);
  if (!process.argv.includes("--check")) writeFileSync(file, text);
  else if (readFileSync(file, "utf8") !== text) throw new Error(`${name} is out of date`);
}
