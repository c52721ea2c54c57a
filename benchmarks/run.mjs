#!/usr/bin/env node
// Installs the benchmarks, measures them, and prints the tables of docs/performance.md.
import { parseArgs } from "node:util";
import { updateBlock } from "./harness/markdown.mjs";
import { install } from "./harness/packages.mjs";
import { benchmarks } from "./harness/places.mjs";
import { bundledPrograms, programsIn, UNIT, UNIT_SUITES } from "./harness/programs.mjs";
import { describe, details, report } from "./harness/report.mjs";
import { build, runJelly, runParser, runPurelog } from "./harness/tools.mjs";

const USAGE = `Usage: benchmarks/run.mjs [OPTION]... [DIRECTORY]...
Each JavaScript file in a DIRECTORY is a further program.

  --only NAME,...   programs, as NAME or SUITE/NAME, or suites: examples, libraries, large, heavy,
                    server, packages, workspace, scaling, paper, or a DIRECTORY's name
  --engine NAME     embedded (the default), souffle or both
  --no-peer         leave out Jelly, and Closure Compiler's parser
  --limit SECONDS   stop a process after this long (default 300)
  --repeat N        take the median of N runs of a process that is under 2 s (default 3)
  --update-docs     also write the tables into docs/performance.md`;

const OPTIONS = {
  only: { type: "string" },
  engine: { type: "string", default: "embedded" },
  "no-peer": { type: "boolean" },
  limit: { type: "string", default: "300" },
  repeat: { type: "string", default: "3" },
  "update-docs": { type: "boolean" },
  help: { type: "boolean", short: "h" },
};

/** The suites that Jelly analyses too. */
const COMPARED_SUITES = ["libraries", "large"];

function select(programs, only) {
  if (only === undefined) return programs;
  const names = only.split(",");
  const matches = ({ suite, name }, wanted) => [suite, name, `${suite}/${name}`].includes(wanted);
  const unknown = names.find((name) => !programs.some((program) => matches(program, name)));
  if (unknown !== undefined) throw new Error(`there is no suite or program "${unknown}"`);
  return programs.filter((program) => names.some((name) => matches(program, name)));
}

/** The programs, and before them the one that gives the unit, if a target of theirs needs it. */
function withUnit(programs) {
  const isUnit = ({ suite, name }) => suite === UNIT.suite && name === UNIT.name;
  const needed = programs.some((program) => UNIT_SUITES.includes(program.suite));
  return needed && !programs.some(isUnit) ? [bundledPrograms().find(isUnit), ...programs] : programs;
}

function selectEngines(name) {
  if (name === "both") return ["embedded", "souffle"];
  if (name !== "embedded" && name !== "souffle") throw new Error("--engine is embedded, souffle or both");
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
  if (peer && program.name === "ten-lines") record("compiler", runParser(jdk, file, options));
  if (peer && COMPARED_SUITES.includes(program.suite))
    record("jelly", runJelly(program.entry ?? file, options));
  return result;
}

function main() {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (values.help) return console.log(USAGE);
  const chosen = select([...bundledPrograms(), ...positionals.flatMap(programsIn)], values.only);
  const programs = values["no-peer"] ? chosen : withUnit(chosen);
  const engines = selectEngines(values.engine);
  const options = {
    engines,
    peer: !values["no-peer"],
    limit: positive(values, "limit"),
    repeat: positive(values, "repeat"),
  };
  const needs = new Set(programs.map((program) => program.needs).filter(Boolean));
  if (options.peer && needs.size > 0) needs.add(benchmarks);
  // Only the Node that Jelly runs on has a script that must run.
  for (const folder of needs) install(folder, { scripts: folder === benchmarks });
  const jdk = build();
  const results = programs.map((program) => measureProgram(program, { ...options, jdk }));
  const text = report(results, engines, jdk);
  console.log(`${text}\n\n${details(results, engines)}`);
  if (values["update-docs"]) updateBlock("performance.md", "figures", text);
}

try {
  main();
} catch (failure) {
  console.error(`benchmarks: ${failure.message}`);
  process.exitCode = 2;
}
