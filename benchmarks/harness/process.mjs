// Measures a whole process, with its children, by GNU time.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { benchmarks, scratch } from "./places.mjs";

const TIMED_OUT = 124;

/** Runs a step of the set-up, which must succeed, and gives its output. */
export function prepare(command, words, cwd = benchmarks) {
  const run = spawnSync(command, words, {
    cwd,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
  if (run.status !== 0)
    throw new Error(
      `${command} ${words.join(" ")} failed${run.error ? `: ${run.error.message}` : ""}`,
    );
  return run.stdout;
}

/**
 * Gives {wall, cpu} in seconds, {memory} in MB, {out, err}, and {failure} unless the run ended well.
 * A run that takes under two seconds is repeated, and the one of median wall time counts.
 */
export function measure(words, { limit, repeat }) {
  const runs = [once(words, limit)];
  while (runs.length < repeat && !runs[0].failure && runs[0].wall < 2)
    runs.push(once(words, limit));
  return runs.sort((first, second) => first.wall - second.wall)[runs.length >> 1];
}

function once(words, limit) {
  const usage = scratch(`usage-${process.pid}.txt`);
  const start = performance.now();
  const run = spawnSync(
    "time",
    ["-f", "%U %S %M", "-o", usage, "timeout", "-k", "10", `${limit}`, ...words],
    {
      cwd: benchmarks,
      encoding: "utf8",
      maxBuffer: Infinity,
    },
  );
  const wall = (performance.now() - start) / 1000;
  if (!fs.existsSync(usage)) throw new Error("the harness needs GNU time and timeout on the PATH");
  const [user, system, kilobytes] = fs
    .readFileSync(usage, "utf8")
    .trim()
    .split("\n")
    .at(-1)
    .split(" ")
    .map(Number);
  fs.rmSync(usage);
  const timedOut = run.status === TIMED_OUT;
  const failure =
    run.status === 0 ? undefined : timedOut ? `over ${limit} s` : `exit ${run.status}`;
  return {
    wall,
    cpu: user + system,
    memory: kilobytes / 1024,
    out: run.stdout,
    err: run.stderr,
    failure,
    timedOut,
  };
}
