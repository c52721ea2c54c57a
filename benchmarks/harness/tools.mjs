// Installs and runs what is measured: Purelog, Closure's parser alone, and Jelly.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { benchmarks, generate, launcher, packages, root, scratch } from "./places.mjs";
import { measure, prepare } from "./process.mjs";

const jar = path.join(root, "target/launcher/purelog.jar");

/** Installs the pinned packages, unless they are there. */
export function installPackages() {
  const manifest = (directory) =>
    JSON.parse(fs.readFileSync(path.join(directory, "package.json"), "utf8"));
  const isInstalled = ([name, version]) =>
    fs.existsSync(path.join(packages, name)) &&
    manifest(path.join(packages, name)).version === version;
  if (!Object.entries(manifest(benchmarks).dependencies).every(isInstalled)) {
    prepare("npm", ["install", "--no-package-lock", "--no-audit", "--no-fund", "--loglevel=error"]);
  }
}

/** Builds Purelog and the parsing baseline, and gives the JDK that the launcher uses. */
export function build() {
  prepare(launcher, ["--version"]);
  const jdk = prepare("sh", [
    "-c",
    '. "$0" && find_jdk && printf %s "$jdk"',
    path.join(root, ".mvn/find-jdk.sh"),
  ]);
  const source = path.join(benchmarks, "harness/ParseOnly.java");
  prepare(path.join(jdk, "bin/javac"), [
    "-proc:none",
    "-cp",
    jar,
    "-d",
    scratch("classes"),
    source,
  ]);
  return jdk;
}

export function hasSouffle() {
  return spawnSync(process.env.SOUFFLE || "souffle", ["--version"]).error === undefined;
}

/** A measurement, with {phases} in seconds, {classes} counted, and the {files} that hold functions. */
export function runPurelog(file, engine, options) {
  const run = measure(
    [launcher, "analyze", file, "--engine", engine, "--format", "json", "--timings"],
    options,
  );
  if (run.failure) return run;
  const { functions, summary } = JSON.parse(run.out);
  const phases = [...run.err.matchAll(/^time (.+) ([\d.]+) s$/gm)].map(([, name, time]) => [
    name,
    Number(time),
  ]);
  const files = [...new Set(functions.map((row) => row.file))];
  return { ...run, phases: Object.fromEntries(phases), classes: summary, files };
}

/** Parses by "compiler" or by "parser", on a JVM with its default options. */
export function runParser(jdk, files, way, options) {
  const list = generate(`files-${process.pid}.txt`, files.join("\n"));
  const classPath = [scratch("classes"), jar].join(path.delimiter);
  const run = measure(
    [path.join(jdk, "bin/java"), "-cp", classPath, "ParseOnly", way, list],
    options,
  );
  fs.rmSync(list);
  return run;
}

/** Jelly follows imports only below its base directory. It gets the memory that Purelog may take. */
export function runJelly(file, options) {
  const base = file.startsWith(benchmarks + path.sep) ? benchmarks : path.dirname(file);
  const node = [path.join(packages, ".bin/node"), "--max-old-space-size=4096"];
  const jelly = path.join(packages, "@cs-au-dk/jelly/lib/main.js");
  return measure(
    [...node, jelly, "--basedir", base, "--no-print-progress", "--no-tty", file],
    options,
  );
}
