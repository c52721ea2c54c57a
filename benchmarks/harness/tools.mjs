// Runs what is measured: Purelog, Closure's parser alone, and Jelly.
import path from "node:path";
import { benchmarks, launcher, packages, root, scratch } from "./places.mjs";
import { measure, prepare } from "./process.mjs";

const jar = path.join(root, "target/launcher/purelog.jar");

/** Builds Purelog, and gives the JDK that the launcher uses. */
export function build() {
  prepare(launcher, ["--version"]);
  const script = path.join(root, ".mvn/find-jdk.sh");
  return prepare("sh", ["-c", '. "$0" && find_jdk && printf %s "$jdk"', script]);
}

/** A measurement, with {phases} in seconds and {classes} counted. */
export function runPurelog(file, engine, options) {
  const run = measure(
    [launcher, "analyze", file, "--engine", engine, "--format", "json", "--timings"],
    options,
  );
  if (run.failure) return run;
  const { summary } = JSON.parse(run.out);
  const phases = [...run.err.matchAll(/^time (.+) ([\d.]+) s$/gm)].map(([, name, time]) => [
    name,
    Number(time),
  ]);
  return { ...run, phases: Object.fromEntries(phases), classes: summary };
}

/** Parses a file with Closure Compiler, on a JVM with its default options. */
export function runParser(jdk, file, options) {
  const [source, classes] = [path.join(benchmarks, "harness/ParseOnly.java"), scratch("classes")];
  prepare(path.join(jdk, "bin/javac"), ["-proc:none", "-cp", jar, "-d", classes, source]);
  const classPath = [classes, jar].join(path.delimiter);
  return measure([path.join(jdk, "bin/java"), "-cp", classPath, "ParseOnly", file], options);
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
