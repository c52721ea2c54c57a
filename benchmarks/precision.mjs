#!/usr/bin/env node
// Installs the pinned packages, runs their drivers under the oracle, and prints the tables of
// docs/precision.md.
import { parseArgs } from "node:util";
import { updateBlock } from "./harness/markdown.mjs";
import { describe, score } from "./harness/precision/score.mjs";
import { TABLES } from "./harness/precision/tables.mjs";

const USAGE = `Usage: benchmarks/precision.mjs [OPTION]... [TABLE]...
The tables are ${Object.keys(TABLES).join(", ")}. The default is all.

  --paper DIRECTORY   where the paper's programs are; without it their tables are left out
  --only NAME,...     only these packages of one table
  --update-docs       also write each table into docs/precision.md

The exit code is 1 on an unsound verdict or a failed run. $PURELOG names another launcher.`;

const OPTIONS = {
  paper: { type: "string" },
  only: { type: "string" },
  "update-docs": { type: "boolean" },
  help: { type: "boolean", short: "h" },
};

function select(names, values) {
  const usable = (name) => values.paper !== undefined || !TABLES[name].needsPaper;
  for (const name of names) {
    if (!Object.hasOwn(TABLES, name)) throw new Error(`there is no table "${name}"`);
    if (!usable(name)) throw new Error(`the table "${name}" needs --paper DIRECTORY`);
  }
  if (values.only !== undefined && (names.length !== 1 || values["update-docs"]))
    throw new Error("--only takes the packages of one table, and the docs take whole tables");
  return names.length > 0 ? names : Object.keys(TABLES).filter(usable);
}

/** A table, with a line that counts the unsound verdicts among those that it rests on. */
function make(name, values) {
  let unsound;
  const scored = (jobs, { ofPeer = false } = {}) =>
    jobs.map((job) => {
      const result = score(job);
      if (ofPeer) return result;
      console.error(`${job.name}: ${describe(result)}`);
      for (const { sound, text } of result.differences) if (!sound) console.error(text);
      if (result.failed + result.unsound > 0) process.exitCode = 1;
      unsound = (unsound ?? 0) + result.unsound;
      return result;
    });
  const names = values.only?.split(",") ?? [];
  const options = ["--engine", "embedded"];
  const text = TABLES[name].make({ scored, names, folder: values.paper, options });
  return unsound === undefined ? text : `${text}\n\nUnsound verdicts of Purelog's: ${unsound}.`;
}

function main() {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (values.help) return console.log(USAGE);
  for (const name of select(positionals, values)) {
    const text = make(name, values);
    console.log(`## ${name}\n\n${text}\n`);
    if (values["update-docs"]) updateBlock("precision.md", name, text);
  }
}

try {
  main();
} catch (failure) {
  console.error(`precision: ${failure.message}`);
  process.exitCode = 2;
}
