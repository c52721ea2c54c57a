// Prints Figure 5 of the JPure paper: node benchmarks/java/figure5.mjs JAR
// The jar is lib/jrt.jar of sawirth/jpure-test, which has the classes that the paper measured.
import path from "node:path";
import { table } from "../harness/markdown.mjs";
import { benchmarks } from "../harness/places.mjs";
import { methods } from "./classes.mjs";

/** The paper's counts of methods, and of pure methods. */
const PAPER = {
  "java.lang": [1624, 995],
  "java.util.prefs": [202, 75],
  "java.lang.management": [130, 105],
  "java.lang.instrument": [15, 15],
  "java.util.concurrent": [525, 142],
  "java.util.regex": [371, 181],
  "java.util": [2151, 647],
  "java.util.concurrent.atomic": [170, 41],
  "java.util.concurrent.locks": [98, 39],
  "java.io": [1017, 374],
  "java.util.zip": [255, 131],
  "java.lang.annotation": [17, 10],
  "java.util.jar": [134, 39],
  "java.util.logging": [238, 49],
  Total: [6947, 2843],
};

const share = (part, whole) => `${part} (${((100 * part) / whole).toFixed(1)}%)`;
const annotated = (all, start) =>
  all.filter((method) => [...method.annotations].some((it) => it.startsWith(start))).length;

function figure(title, all) {
  const rows = Object.entries(PAPER).map(([name, [total, pure]]) => {
    const own = all.filter((it) => name === "Total" || it.type.replace(/\.[^.]*$/, "") === name);
    const counts = [annotated(own, "@Local"), annotated(own, "@Fresh")];
    const ours = share(annotated(own, "@Pure"), own.length);
    return [name, total, share(pure, total), own.length, ours, ...counts];
  });
  const header = ["Package", "JPure's methods", "JPure's pure", "Methods", "Pure", "Local", "Fresh"];
  console.log(`${title}\n\n${table(header, rows)}\n`);
}

if (process.argv.length !== 3) throw new Error("usage: node figure5.mjs JAR");
const jar = path.resolve(process.argv[2]);
const assumption = path.join(benchmarks, "java/natives-pure");
figure("With every native method pure:", methods(jar, "--world=closed", `--rules=${assumption}`));
figure("With the table of native methods:", methods(jar, "--world=closed"));
