// The functions of a program with their classes: from Purelog, from a run, or from marks.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { benchmarks, launcher } from "../places.mjs";

const LIMIT_MS = 600_000;
const runs = new Map();

/** The standard output of a process, which must end with one of some codes. */
export function output(command, words, cwd, codes = [0]) {
  const run = spawnSync(command, words, {
    cwd,
    encoding: "utf8",
    maxBuffer: Infinity,
    timeout: LIMIT_MS,
  });
  if (codes.includes(run.status)) return run.stdout;
  const cause = run.error?.message ?? run.stderr.trim().split("\n").at(-1);
  throw new Error(`${path.basename(command)} failed: ${cause}`);
}

/** Keys each function by file, line and its order on that line: parsers disagree about columns. */
export function byPlace(functions, cwd = ".") {
  const onLine = new Map();
  const ordered = [...functions].sort((a, b) => a.line - b.line || a.column - b.column);
  return new Map(
    ordered.map((row) => {
      const line = `${path.resolve(cwd, row.file)}:${row.line}`;
      onLine.set(line, (onLine.get(line) ?? 0) + 1);
      return [`${line}#${onLine.get(line)}`, row];
    }),
  );
}

export function analyze(words, cwd = ".") {
  const report = JSON.parse(output(launcher, ["analyze", "--format", "json", ...words], cwd));
  return byPlace(report.functions, cwd);
}

/** What a run under the oracle shows. A program runs once, however often it is asked for. */
export function witness(entry, cwd = ".") {
  const file = path.resolve(cwd, entry);
  if (!runs.has(file)) {
    const oracle = path.join(benchmarks, "oracle/oracle");
    runs.set(file, byPlace(JSON.parse(output(oracle, [entry], cwd)).functions, cwd));
  }
  return runs.get(file);
}

/** The lines of a file that match a pattern, each as a place with its match. */
export function marksIn(file, pattern) {
  return fs
    .readFileSync(file, "utf8")
    .split("\n")
    .map((text, index) => ({ file, line: index + 1, column: 1, match: pattern.exec(text) }))
    .filter(({ match }) => match);
}
