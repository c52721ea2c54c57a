// Prints Table 8.11 of Nicolay's dissertation beside its own counts, with Purelog's times.
//
//   node benchmarks/scheme.mjs FOLDER
//
// FOLDER is test/ on the branch phd of github.com/jensnicolay/purity.
import path from "node:path";
import { table } from "./harness/markdown.mjs";
import { launcher } from "./harness/places.mjs";
import { measure, prepare } from "./harness/process.mjs";

/** By file, the dissertation's pure, observer and procedure counts: concrete, and at its best. */
const DISSERTATION = {
  fib: ["1 / 0 / 0", "1 / 0 / 0"],
  treeadd: ["8 / 0 / 0", "7 / 0 / 1"],
  nqueens: ["6 / 0 / 0", "6 / 0 / 0"],
  dderiv: ["9 / 0 / 1", "3 / 6 / 1"],
  destruct: ["3 / 1 / 7", "3 / 1 / 7"],
  grid: ["2 / 1 / 2", "2 / 1 / 2"],
  matrix: ["4 / 0 / 6", "3 / 1 / 6"],
  fannkuch: ["5 / 2 / 9", "5 / 2 / 9"],
  mceval: ["60 / 2 / 10", "10 / 49 / 13"],
  scm2java: ["58 / 0 / 2", "46 / 3 / 11"],
};

if (process.argv.length !== 3) {
  console.error("usage: node benchmarks/scheme.mjs FOLDER");
  process.exit(2);
}
const names = Object.keys(DISSERTATION);
const files = names.map((name) => path.resolve(process.argv[2], `${name}.scm`));
const engine = "--engine=embedded";

// After the program's name, which may hold commas, a row has nine counts.
const counts = prepare(launcher, ["compare", engine, "--table=8.11", "--format=csv", ...files])
  .trim()
  .split(/\r?\n/)
  .slice(1)
  .map((line) => line.split(",").slice(-9).map(Number));

function seconds(file) {
  const run = measure([launcher, "analyze", engine, file], { limit: 120, repeat: 3 });
  return run.failure ?? run.cpu.toFixed(1);
}

const rows = names.map((name, index) => [
  name,
  counts[index].slice(1, 4).join(" / "),
  DISSERTATION[name][0],
  counts[index].slice(4, 7).join(" / "),
  DISSERTATION[name][1],
  seconds(files[index]),
]);
const header = ["Program", "Concrete", "Dissertation", "Abstract", "Dissertation", "CPU seconds"];
console.log(table(header, rows));

const [called, , , , , , , unsound, imprecise] = counts.at(-1);
const exact = called - unsound - imprecise;
const share = ((100 * exact) / called).toFixed(1);
console.log(`\n${exact} of ${called} procedures are exact (${share}%), and ${unsound} unsound.`);
process.exitCode = unsound > 0 ? 1 : 0;
