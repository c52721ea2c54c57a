// Where the harness finds things, and where it writes.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const benchmarks = path.dirname(path.dirname(fileURLToPath(import.meta.url)));
export const root = path.dirname(benchmarks);
export const packages = path.join(benchmarks, "node_modules");
export const launcher = path.resolve(process.env.PURELOG ?? path.join(root, "purelog"));

/** A folder of drivers, with the packages that they use. */
export const drivers = (name) => path.join(benchmarks, "drivers", name);

/** A path in the ignored folder of generated files. Its directory exists. */
export function scratch(...names) {
  const file = path.join(benchmarks, "target", ...names);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  return file;
}

/** Writes a generated file, and gives its path. */
export function generate(name, text) {
  fs.writeFileSync(scratch(name), text);
  return scratch(name);
}
