// The results as Markdown.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { table } from "./markdown.mjs";
import { targets } from "./targets.mjs";

const TITLES = { embedded: "Embedded", souffle: "Soufflé" };
const SUMMED_UP = ["examples", "heavy", "packages", "paper"];
const CLASSES = ["pure", "observer", "procedure", "unreached"];

/** The figures that docs/performance.md keeps. */
export function report(results, engines, jdk) {
  const version = /JAVA_VERSION="(.*)"/.exec(fs.readFileSync(path.join(jdk, "release"), "utf8"))[1];
  const memory = Math.round(os.totalmem() / 2 ** 30);
  return [
    `Measured on ${os.availableParallelism()} cores (${os.cpus()[0].model}), ${memory} GB, JDK ${version}.`,
    "### Targets",
    targetTable(results, engines),
    "### Whole processes",
    "Wall seconds / CPU seconds / peak MB.",
    processTable(results, engines),
  ].join("\n\n");
}

/** Where each program's time goes. */
export function details(results, engines) {
  const note = "Wall seconds, and numbers of functions.";
  return ["### Phases and classes", note, phaseTable(results, engines)].join("\n\n");
}

export function describe(run) {
  return (
    run?.failure ??
    (run ? `${seconds(run.wall)} / ${seconds(run.cpu)} / ${Math.round(run.memory)}` : "")
  );
}

function targetTable(results, engines) {
  const cell = (ratio, { bound, atMost }) => {
    if (Number.isNaN(ratio)) return "";
    if (ratio === Infinity) return "unfinished, **missed**";
    return `${atMost ? "< " : ""}${ratio.toFixed(2)}${ratio > bound ? " **missed**" : ""}`;
  };
  return table(
    ["Target", "Bound", ...engines.map((engine) => TITLES[engine])],
    targets(results, engines).map((row) => [
      row.target,
      row.bound,
      ...row.ratios.map((ratio) => cell(ratio, row)),
    ]),
  );
}

/** Of a suite of many like programs, only the median and the slowest program are shown. */
function processTable(results, engines) {
  const time = (result) => (result[engines[0]].failure ? Infinity : result[engines[0]].wall);
  const rows = [...new Set(results.map((result) => result.suite))].flatMap((suite) => {
    const all = results.filter((result) => result.suite === suite);
    const row = (result, note = "") => [
      `${suite}/${result.name}${note}`,
      ...[...engines, "jelly"].map((tool) => describe(result[tool])),
    ];
    if (all.length < 3 || !SUMMED_UP.includes(suite)) return all.map((result) => row(result));
    const sorted = all.toSorted((first, second) => time(first) - time(second) || 0);
    return [row(sorted[all.length >> 1], `, the median of ${all.length}`), row(sorted.at(-1), ", the slowest")];
  });
  return table(["Program", ...engines.map((engine) => TITLES[engine]), "Jelly"], rows);
}

function phaseTable(results, engines) {
  const finished = (result) => engines.map((engine) => result[engine]).find((run) => run.phases);
  const shown = results.filter(finished);
  const names = new Set(shown.flatMap((result) => Object.keys(finished(result).phases)));
  const phases = [...names].filter((name) => name !== "rules");
  return table(
    ["Program", ...phases, ...engines.map((engine) => `rules: ${TITLES[engine]}`), ...CLASSES],
    shown.map((result) => [
      `${result.suite}/${result.name}`,
      ...phases.map((name) => seconds(finished(result).phases[name])),
      ...engines.map((engine) => seconds(result[engine].phases?.rules)),
      ...CLASSES.map((name) => finished(result).classes[name]),
    ]),
  );
}

function seconds(value) {
  return value?.toFixed(value < 10 ? 2 : 1) ?? "";
}
