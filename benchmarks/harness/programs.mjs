// The programs to measure. Each has a suite, a name and a function that gives its path.
import fs from "node:fs";
import path from "node:path";
import { benchmarks, generate, packages } from "./places.mjs";
import { shapes } from "./shapes.mjs";

/** Units in the small and in the large program of each shape. */
export const SIZES = [300, 3000];

/** The programs of "Purity analysis for JavaScript", as they are named in JIPDA's repository. */
export const PAPER = [
  "sunspider/access-nbody.js",
  "sunspider/controlflow-recursive.js",
  "sunspider/crypto-sha1.js",
  "sunspider/math-spectral-norm.js",
  "jolden/tree-add.js",
  "jolden/bisort.js",
  "jolden/em3d.js",
  "jolden/mst.js",
  "octane/navier-stokes.js",
  "octane/richards.js",
];

export function bundledPrograms() {
  const three = path.join(packages, "three");
  return [
    ...filesIn("examples", benchmarks).filter((program) => program.name !== "run"),
    ...filesIn("drivers", path.join(benchmarks, "drivers")),
    {
      suite: "large",
      name: "three",
      path: () => three,
      entry: path.join(three, "build/three.module.js"),
    },
    ...["box2d", "earley-boyer"].map((name) => ({
      suite: "large",
      name,
      path: () => octane(name),
    })),
    ...Object.entries(shapes).flatMap(([shape, text]) =>
      SIZES.map((size) => {
        const name = `${shape}-${size}`;
        return { suite: "scaling", name, path: () => generate(`scaling/${name}.js`, text(size)) };
      }),
    ),
  ];
}

/** The paper's ten if the directory has them all, and otherwise each JavaScript file in it. */
export function programsIn(directory) {
  const paper = PAPER.map((file) => path.resolve(directory, file));
  return paper.every((file) => fs.existsSync(file))
    ? paper.map((file) => programAt("paper", file))
    : filesIn(path.basename(path.resolve(directory)), directory);
}

function filesIn(suite, directory) {
  return fs
    .readdirSync(directory)
    .filter((file) => /\.[cm]?js$/.test(file))
    .sort()
    .map((file) => programAt(suite, path.resolve(directory, file)));
}

function programAt(suite, file) {
  return { suite, name: path.parse(file).name, path: () => file };
}

/** Octane's programs only register themselves, with a framework that must come first. */
function octane(name) {
  const read = (file) =>
    fs.readFileSync(path.join(packages, "benchmark-octane/lib/octane", file), "utf8");
  return generate(
    `octane/${name}.js`,
    `${read("base.js")}${read(`${name}.js`)}\nBenchmarkSuite.RunSuites({});\n`,
  );
}
