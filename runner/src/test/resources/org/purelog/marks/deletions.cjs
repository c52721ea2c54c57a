// Runs each program as it is, and then once for each mark with that mark's calls deleted. Prints
// "FILE MARK same" or "FILE MARK differs" for each. Usage: node deletions.cjs FILE...
"use strict";
const fs = require("node:fs");
const path = require("node:path");
const { types } = require("node:util");

// A mark may give up the errors that the language throws for plain misuse, and for a full stack.
const isMisuse = (error) => (error instanceof TypeError || error instanceof RangeError) && error.code === undefined;

// Describes all that a value holds, with its sharing, and runs none of the program's code.
function describe(value, seen) {
  if (Object(value) !== value || typeof value === "function") return typeof value === "function" ? "f" : String(value);
  if (seen.has(value)) return "#" + seen.get(value);
  seen.set(value, seen.size);
  if (types.isNativeError(value)) return value.name;
  if (types.isPromise(value)) return "promise";
  const parts = [Object.isExtensible(value)];
  for (const key of Object.getOwnPropertyNames(value)) {
    parts.push(key + ":" + describe(Object.getOwnPropertyDescriptor(value, key).value, seen));
  }
  if (types.isMap(value)) parts.push(describe([...value], seen));
  const prototype = Object.getPrototypeOf(value);
  parts.push(prototype && Object.hasOwn(prototype, "constructor") ? "" : describe(prototype, seen));
  return `{${parts}}`;
}

let events;
const fail = (kind) => (error) => isMisuse(error) || events.push(kind + " " + error?.name);
process.on("unhandledRejection", fail("rejected"));
process.on("uncaughtException", fail("uncaught"));
process.on("rejectionHandled", () => {});

async function run(program, deleted) {
  events = [];
  const marks = new Set();
  const misused = new Set();
  let current;
  const isDeleted = (mark) => (marks.add(mark), (current = mark) === deleted);
  const note = (error) => (isMisuse(error) ? misused.add(current) : events.push("caught " + error?.name));
  const output = { log: (text) => events.push(text) };
  const state = program(require, output, isDeleted, note);
  await new Promise(setImmediate);
  return { outcome: events + describe(state(), new Map()), marks, misused };
}

(async () => {
  for (const file of process.argv.slice(2)) {
    const program = new Function("require", "console", "isDeleted", "note", fs.readFileSync(file, "utf8"));
    const whole = await run(program);
    for (const mark of whole.marks) {
      // A call that fails in its callee never gets to its arguments, which a bundler keeps.
      if (whole.misused.has(mark)) continue;
      const { outcome } = await run(program, mark);
      console.log(path.basename(file), mark, outcome === whole.outcome ? "same" : "differs");
    }
  }
})().catch((error) => {
  console.error(error);
  process.exit(1);
});
