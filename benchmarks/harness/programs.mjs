// The programs to measure. Each has a suite, a name and a function that gives its path, and may
// name the folder whose packages it needs.
import fs from "node:fs";
import path from "node:path";
import { monorepo } from "./monorepo.mjs";
import { packageIn, pinnedIn } from "./packages.mjs";
import { benchmarks, drivers, generate, packages } from "./places.mjs";
import { shapes, withLines } from "./shapes.mjs";

/** The lines of the small and of the large program of each shape. */
export const LINES = [50_000, 500_000];

/** Jelly's time on this program is the unit. */
export const UNIT = { suite: "libraries", name: "lodash-es" };

/** The suites whose targets are in units. */
export const UNIT_SUITES = ["heavy", "packages", "server", "workspace"];

const MONOREPO_LINES = 200_000;

const EXAMPLES = ["cart.js", "collections.mjs", "search-tree.js", "ten-lines.js"];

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
  const three = packageIn(benchmarks, "three");
  const driven = (suite) =>
    filesIn(suite, drivers(suite)).map((program) => ({ ...program, needs: drivers(suite) }));
  return [
    ...EXAMPLES.map((file) => programAt("examples", path.join(benchmarks, file))),
    ...driven("libraries"),
    {
      suite: "large",
      name: "three",
      needs: benchmarks,
      path: () => three,
      entry: path.join(three, "build/three.module.js"),
    },
    ...["box2d", "earley-boyer"].map((name) => ({
      suite: "large",
      name,
      needs: benchmarks,
      path: () => octane(name),
    })),
    ...driven("heavy"),
    ...driven("server"),
    { suite: "workspace", name: "monorepo", path: writeMonorepo },
    ...pinnedIn(drivers("packages")).map((name) => ({
      suite: "packages",
      name,
      needs: drivers("packages"),
      path: () => packageIn(drivers("packages"), name),
    })),
    ...Object.entries(shapes).flatMap(([title, shape]) =>
      LINES.map((lines) => {
        const name = `${title}-${lines}`;
        const write = () => generate(`scaling/${name}.js`, withLines(shape, lines));
        return { suite: "scaling", name, path: write };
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

/** Writes the workspace, and gives its folder. Its first file is the manifest there. */
function writeMonorepo() {
  const written = monorepo(MONOREPO_LINES).map(([name, text]) => generate(`monorepo/${name}`, text));
  return path.dirname(written[0]);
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
