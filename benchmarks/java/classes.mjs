// Compiles Java sources, and asks Purelog about the classes.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { benchmarks, launcher, scratch } from "../harness/places.mjs";
import { prepare } from "../harness/process.mjs";

const javac = process.env.JAVA_HOME ? path.join(process.env.JAVA_HOME, "bin/javac") : "javac";

/** The texts of a folder's files that have an ending, by their names without it. */
export function read(folder, ending) {
  const names = fs.readdirSync(folder).filter((name) => name.endsWith(ending));
  return new Map(
    names.map((name) => [
      path.basename(name, ending),
      fs.readFileSync(path.join(folder, name), "latin1"),
    ]),
  );
}

/** Compiles sources, given by the names of their classes, and gives the folder of the result. */
export function compile(name, sources) {
  const folder = scratch("java", name);
  fs.rmSync(folder, { recursive: true, force: true });
  const files = [...sources].map(([type, text]) => {
    const file = scratch("java", name, "src", `${type}.java`);
    fs.writeFileSync(file, text);
    return file;
  });
  prepare(javac, ["-nowarn", "-d", path.join(folder, "classes"), ...files]);
  return path.join(folder, "classes");
}

/** The rows of a query's answer. No cell of these queries has a comma, and one may start with `'`. */
export function query(input, ...words) {
  const csv = execFileSync(launcher, ["query", input, "--format=csv", ...words], {
    encoding: "utf8",
    maxBuffer: Infinity,
    stdio: "pipe",
  });
  const rows = csv.replaceAll("'", "").trim().split(/\r?\n/);
  return rows.slice(1).map((row) => row.split(","));
}

/** The methods of some classes, in the order of their lines, each with its set of annotations. */
export function methods(input, ...words) {
  const found = new Map();
  const rows = query(input, "-f", path.join(benchmarks, "java/methods.dl"), ...words);
  for (const [type, name, descriptor, file, line, verdict, annotation] of rows) {
    const key = `${type}.${name}${descriptor}`;
    if (!found.has(key))
      found.set(key, { type, name, descriptor, file, line: +line, verdict, annotations: new Set() });
    found.get(key).annotations.add(annotation);
  }
  return [...found.values()].sort((first, second) => first.line - second.line);
}
