#!/usr/bin/env node
// Stores the facts of the sixty packages, one job each, and asks them all at once. It shows that the
// memory is that of the largest program, however many there are.
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { table, updateBlock } from "./harness/markdown.mjs";
import { install, packageIn, pinnedIn } from "./harness/packages.mjs";
import { drivers, launcher, scratch } from "./harness/places.mjs";
import { measure, prepare } from "./harness/process.mjs";

const OPTIONS = { "keep-facts": { type: "boolean" }, "update-docs": { type: "boolean" } };
const ONCE = { limit: 1800, repeat: 1 };

/** The same directories again stand in for more packages. */
const COPIES = 2;

const COMMANDS = {
  query: ["query", "--each", "-e", "function(f, name, file, line, _), purity(f, class)"],
  compare: ["compare", "--each"],
};

function run(words) {
  const result = measure([launcher, ...words, "--engine", "embedded"], ONCE);
  if (result.failure) throw new Error(`${words.slice(0, 2).join(" ")}: ${result.failure}\n${result.err}`);
  return result;
}

/** Gives the directory of a package's facts. */
function store(name, keep) {
  const directory = scratch("facts", name.replace("/", "+"));
  if (!keep || !fs.existsSync(directory)) {
    const { cpu } = run(["facts", packageIn(drivers("packages"), name), "--layers", "summaries", "-o", directory]);
    console.error(`${name}: ${cpu.toFixed(1)} CPU s`);
  }
  return directory;
}

function bytesIn(directory) {
  return fs.readdirSync(directory).reduce((sum, file) => sum + fs.statSync(path.join(directory, file)).size, 0);
}

function row(command, title, directories) {
  const { out, cpu, memory } = run([...COMMANDS[command], ...directories, "--format", "csv"]);
  const rows = out.split("\n").length - 2;
  return [`\`${command}\` on ${title}`, rows.toLocaleString("en"), cpu.toFixed(1), memory.toFixed(0)];
}

const { values } = parseArgs({ options: OPTIONS });
prepare(launcher, ["--version"]);
const stored = pinnedIn(install(drivers("packages"))).map((name) => store(name, values["keep-facts"]));
const largest = stored.reduce((first, second) => (bytesIn(first) >= bytesIn(second) ? first : second));
const text = table(
  ["Run", "Rows", "CPU seconds", "Peak MB"],
  Object.keys(COMMANDS).flatMap((command) => [
    row(command, `the largest, ${path.basename(largest)}`, [largest]),
    row(command, `all ${stored.length}`, stored),
    row(command, `each of them ${COPIES} times`, Array(COPIES).fill(stored).flat()),
  ]),
);
console.log(text);
if (values["update-docs"]) updateBlock("studies.md", "figures", text);
