// Jobs whose truth is written in the program, or is that its bundle prints the same.
//
// A job has a {name}, says whether ifCallbacksPure counts ({conditional}), and can {run} to give
// the {truth} and Purelog's {verdicts}. Each kind takes its operands and {options} for Purelog.
import fs from "node:fs";
import path from "node:path";
import { install } from "../packages.mjs";
import { benchmarks, launcher, scratch } from "../places.mjs";
import { analyze, byPlace, marksIn, output } from "./functions.mjs";

const BUNDLERS = {
  esbuild: ["--bundle", "--minify", "--format=esm", "--platform=node"],
  rollup: ["--silent"],
};

const orBundled = (places, folder) =>
  places.length > 0 ? places : [path.relative(".", path.join(benchmarks, folder))];

function programsIn(place) {
  if (fs.statSync(place).isFile()) return [place];
  return fs
    .readdirSync(place, { recursive: true })
    .filter((file) => /(?<!\.d)\.[cm]?[jt]sx?$/.test(file))
    .sort()
    .map((file) => path.join(place, file));
}

/** Programs, or with {open} libraries, that are marked `// expect: CLASS`. */
export function cases(places, { open, options }) {
  const expectations = (file) =>
    marksIn(file, /\/\/ expect: (\w+)( if callbacks are pure)?/).map((mark) => ({
      ...mark,
      class: mark.match[1],
      conditional: Boolean(mark.match[2]),
    }));
  return orBundled(places, open ? "open-cases" : "cases").map((name) => ({
    name,
    conditional: open,
    run() {
      const files = programsIn(name);
      return {
        truth: byPlace(files.flatMap(expectations)),
        verdicts: analyze([...options, "--each", "--world", open ? "open" : "closed", ...files]),
      };
    },
  }));
}

/** A promise that is false counts as a procedure, and one that is not proved as reported so. */
export function promises(places, { options }) {
  const run = (file) => {
    const words = ["check", "--strict", "--format", "json", ...options, file];
    const { findings } = JSON.parse(output(launcher, words, ".", [0, 1]));
    const doubts = findings
      .filter((finding) => finding.level !== "warning")
      .flatMap((finding) => [finding, ...finding.flow]);
    const marks = marksIn(file, /\/\/ promise: (true|false)/);
    const classes = (holds) =>
      byPlace(marks.map((mark) => ({ ...mark, class: holds(mark) ? "pure" : "procedure" })));
    return {
      truth: classes((mark) => mark.match[1] === "true"),
      verdicts: classes((mark) => !doubts.some((step) => step.line === mark.line)),
    };
  };
  return orBundled(places, "promises")
    .flatMap(programsIn)
    .map((name) => ({ name, run: () => run(name) }));
}

/** Modules that `annotate --bundler` marks, and that must then print the same when bundled. */
export function bundles(names, { options }) {
  const folder = path.join(benchmarks, "bundles");
  const all = fs.readdirSync(folder).flatMap((file) => /^([^.]+)\.mjs$/.exec(file)?.[1] ?? []);
  return (names.length > 0 ? names : all).map((name) => ({
    name,
    run: () => bundle(install(folder), name, options),
  }));
}

/**
 * A changed output counts as a procedure reported pure, and the text DROP that stays in a bundle
 * as a pure function that was not proved.
 */
function bundle(folder, name, options) {
  const files = [`${name}.mjs`, `${name}.client.mjs`].filter((file) =>
    fs.existsSync(path.join(folder, file)),
  );
  for (const file of files) fs.copyFileSync(path.join(folder, file), scratch("bundles", file));
  const [copies, entry] = [scratch("bundles"), files.at(-1)];
  const expected = output("node", [entry], copies);
  const droppable = fs.readFileSync(path.join(copies, files[0]), "utf8").includes("DROP");
  output(launcher, ["annotate", "--bundler", "--write", ...options, files[0]], copies);
  const [truth, verdicts] = [new Map(), new Map()];
  for (const [bundler, words] of Object.entries(BUNDLERS)) {
    const code = output(path.join(folder, "node_modules/.bin", bundler), [entry, ...words], copies);
    const same = output("node", ["--input-type=module", "--eval", code], copies) === expected;
    const dropped = !same || (droppable && !code.includes("DROP"));
    truth.set(`${name}/${bundler}`, { class: droppable && same ? "pure" : "procedure" });
    verdicts.set(`${name}/${bundler}`, { class: dropped ? "pure" : "procedure" });
  }
  return { truth, verdicts };
}
