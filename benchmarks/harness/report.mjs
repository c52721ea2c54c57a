// The results as Markdown.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { root } from "./places.mjs";
import { targets } from "./targets.mjs";

const TITLES = { embedded: "Embedded", souffle: "Soufflé" };
const CLASSES = ["pure", "observer", "procedure", "unreached"];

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
    "### Phases and classes",
    "Wall seconds, and numbers of functions.",
    phaseTable(results, engines),
  ].join("\n\n");
}

/** Puts a report between the two marks of docs/performance.md. */
export function updateDocs(text) {
  const page = path.join(root, "docs/performance.md");
  const figures = /(<!-- figures -->\n)[^]*(<!-- end of figures -->)/;
  fs.writeFileSync(
    page,
    fs
      .readFileSync(page, "utf8")
      .replace(figures, (_, start, end) => `${start}\n${text}\n\n${end}`),
  );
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
    return `${atMost ? "< " : ""}${ratio.toFixed(bound < 0.1 ? 3 : 2)}${ratio > bound ? " **missed**" : ""}`;
  };
  return table(
    ["Ratio", "Bound", ...engines.map((engine) => TITLES[engine])],
    targets(results, engines).map((row) => [
      row.target,
      row.bound,
      ...row.ratios.map((ratio) => cell(ratio, row)),
    ]),
  );
}

function processTable(results, engines) {
  const tools = [...engines, "compiler", "parser", "jelly"];
  return table(
    [
      "Program",
      ...engines.map((engine) => TITLES[engine]),
      "Parsing: compiler",
      "Parsing: bare parser",
      "Jelly",
    ],
    results.map((result) => [
      `${result.suite}/${result.name}`,
      ...tools.map((tool) => describe(result[tool])),
    ]),
  );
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

function table(header, rows) {
  const rule = header.map((_, column) => (column === 0 ? "---" : "--:"));
  return [header, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
