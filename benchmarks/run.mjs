#!/usr/bin/env node
// Installs the benchmarks, measures them, and prints the tables of docs/performance.md.
import { parseArgs } from "node:util";
import { bundledPrograms, programsIn } from "./harness/programs.mjs";
import { describe, report, updateDocs } from "./harness/report.mjs";
import {
  build,
  hasSouffle,
  installPackages,
  runJelly,
  runParser,
  runPurelog,
} from "./harness/tools.mjs";

const USAGE = `Usage: benchmarks/run.mjs [OPTION]... [DIRECTORY]...
Each JavaScript file in a DIRECTORY is a further program.

  --only NAME,...   suites (examples, drivers, large, scaling, paper, a DIRECTORY's name) or programs
  --engine NAME     embedded or souffle alone; by default both, if Soufflé is installed
  --no-peer         leave out Jelly
  --limit SECONDS   stop a process after this long (default 120)
  --repeat N        take the median of N runs of a process that is under 2 s (default 3)
  --update-docs     also write the tables into docs/performance.md`;

const OPTIONS = {
  only: { type: "string" },
  engine: { type: "string" },
  "no-peer": { type: "boolean" },
  limit: { type: "string", default: "120" },
  repeat: { type: "string", default: "3" },
  "update-docs": { type: "boolean" },
  help: { type: "boolean", short: "h" },
};

const PACKAGED_SUITES = ["drivers", "large"];

function select(programs, only) {
  if (only === undefined) return programs;
  const names = only.split(",");
  const matches = (program, name) => program.suite === name || program.name === name;
  const unknown = names.find((name) => !programs.some((program) => matches(program, name)));
  if (unknown !== undefined) throw new Error(`there is no suite or program "${unknown}"`);
  return programs.filter((program) => names.some((name) => matches(program, name)));
}

function selectEngines(name) {
  if (name === undefined) return hasSouffle() ? ["embedded", "souffle"] : ["embedded"];
  if (name !== "embedded" && name !== "souffle") throw new Error("--engine is embedded or souffle");
  return [name];
}

function positive(values, name) {
  if (!(Number(values[name]) > 0)) throw new Error(`--${name} takes a positive number`);
  return Number(values[name]);
}

function measureProgram(program, { engines, peer, jdk, ...options }) {
  const file = program.path();
  const result = { suite: program.suite, name: program.name };
  const record = (tool, run) => {
    result[tool] = run;
    console.error(`${program.suite}/${program.name}, ${tool}: ${describe(run)}`);
    if (run.failure && !run.timedOut) console.error(run.err.trim().split("\n").at(-1));
  };
  for (const engine of engines) record(engine, runPurelog(file, engine, options));
  if (result.embedded?.out && result.souffle?.out && result.embedded.out !== result.souffle.out) {
    console.error(`${program.name}: the engines' reports differ`);
    process.exitCode = 1;
  }
  const files = engines.map((engine) => result[engine].files).find(Boolean);
  if (files && program.suite !== "scaling") {
    for (const way of ["compiler", "parser"]) record(way, runParser(jdk, files, way, options));
  }
  if (peer && PACKAGED_SUITES.includes(program.suite))
    record("jelly", runJelly(program.entry ?? file, options));
  return result;
}

function main() {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (values.help) return console.log(USAGE);
  const programs = select([...bundledPrograms(), ...positionals.flatMap(programsIn)], values.only);
  const engines = selectEngines(values.engine);
  const options = {
    engines,
    peer: !values["no-peer"],
    limit: positive(values, "limit"),
    repeat: positive(values, "repeat"),
  };
  if (programs.some((program) => PACKAGED_SUITES.includes(program.suite))) installPackages();
  const jdk = build();
  const results = programs.map((program) => measureProgram(program, { ...options, jdk }));
  const text = report(results, engines, jdk);
  console.log(text);
  if (values["update-docs"]) updateDocs(text);
}

try {
  main();
} catch (failure) {
  console.error(`benchmarks: ${failure.message}`);
  process.exitCode = 2;
}
