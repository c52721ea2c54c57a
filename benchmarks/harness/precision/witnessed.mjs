// Jobs whose truth is what a run under the oracle shows. marked.mjs says what a job is.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { install, packageIn } from "../packages.mjs";
import { benchmarks, drivers } from "../places.mjs";
import { analyze, byPlace, witness } from "./functions.mjs";

/** The names of a folder's drivers, unless some are given. */
function driversIn(folder, suffix, names) {
  const files = fs.readdirSync(folder).filter((file) => file.endsWith(suffix));
  return names.length > 0 ? names : files.map((file) => path.basename(file, suffix));
}

/** Any whole programs. */
export function run(entries, { options }) {
  return entries.map((name) => ({
    name,
    run: () => ({
      truth: witness(name),
      verdicts: analyze([...options, "--world", "closed", name]),
    }),
  }));
}

/** The paper's programs in a folder. With {prototype}, the verdicts are those recorded of JIPDA. */
export function paper([folder, ...names], { options, prototype }) {
  if (folder === undefined) throw new Error("name the folder that has the paper's programs");
  const table = fs.readFileSync(path.join(benchmarks, "paper-results.tsv"), "utf8");
  const rows = table.trim().split("\n").slice(1).map((row) => row.split("\t"));
  const classes = (program, field) =>
    byPlace(
      rows
        .filter(([each]) => each === program)
        .map(([, line, column, name, witnessed, jipda]) => ({
          file: path.join(folder, program),
          line: Number(line),
          column: Number(column),
          name,
          class: { witnessed, jipda }[field],
        })),
    );
  return [...new Set(rows.map(([program]) => program))]
    .filter((program) => names.length === 0 || names.includes(path.basename(program, ".js")))
    .map((name) => ({
      name,
      run: () => ({
        truth: classes(name, "witnessed"),
        verdicts: prototype ? classes(name, "jipda") : analyze([...options, path.join(folder, name)]),
      }),
    }));
}

/** Each driver as a whole program, or with {open} its package alone. */
export function libraries(names, { from = drivers("libraries"), open, options }) {
  const folder = path.resolve(from);
  return driversIn(folder, ".mjs", names).map((name) => ({
    name,
    conditional: open,
    run() {
      const truth = witness(`${name}.mjs`, install(folder));
      if (!open)
        return { truth, verdicts: analyze([...options, "--world", "closed", `${name}.mjs`], folder) };
      const root = packageIn(folder, name);
      return {
        truth: new Map([...truth].filter(([place]) => place.startsWith(root + path.sep))),
        verdicts: analyze([...options, "--world", "open", root], folder),
      };
    },
  }));
}

/** Each package's own TypeScript alone, or with {stripped} the JavaScript that the oracle ran. */
export function sources(names, { from = drivers("sources"), stripped, options }) {
  const folder = path.resolve(from);
  const compare = (name) => {
    const [driver, root] = [`${name}.cjs`, packageIn(install(folder), name)];
    const copy = path.join(folder, "stripped", name.replace("+", "/"));
    strip(folder, root, copy);
    const analysed = (file) => (stripped ? file : file.replace(copy, root).replace(/js$/, "ts"));
    const text = fs.readFileSync(path.join(folder, driver), "utf8");
    const entries = [...text.matchAll(/require\("\.\/(stripped\/[^"]+)"\)/g)].map(([, entry]) =>
      analysed(path.join(folder, `${entry}.js`)),
    );
    const ran = [...witness(driver, folder).values()]
      .map((row) => ({ ...row, file: path.resolve(folder, row.file) }))
      .filter((row) => row.file.startsWith(copy + path.sep) && !isGenerated(row));
    return {
      truth: byPlace(ran.map((row) => ({ ...row, file: analysed(row.file) }))),
      verdicts: analyze([...options, "--world", "open", ...entries], folder),
    };
  };
  return driversIn(folder, ".cjs", names).map((name) => ({
    name,
    conditional: true,
    run: () => compare(name),
  }));
}

/** Writes a package's TypeScript as CommonJS, line for line, so that the oracle can run it. */
function strip(folder, root, copy) {
  const { transform } = createRequire(path.join(folder, "package.json"))("sucrase");
  const how = { transforms: ["typescript", "imports"], disableESTransforms: true };
  for (const file of fs.readdirSync(root, { recursive: true })) {
    if (!/^(src\/.*|[^/]*)(?<!\.d)\.ts$/.test(file)) continue;
    const text = fs.readFileSync(path.join(root, file), "utf8");
    const target = path.join(copy, file.replace(/ts$/, "js"));
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, transform(text.replace(/(from ["']\.[^"']*)\.[jt]s(["'])/g, "$1$2"), how).code);
  }
}

/** Whether stripping may have put functions of its own on this line. */
function isGenerated({ file, line }) {
  const helpers =
    /_createNamedExportFrom|_createStarExport|\(function \((\w+)\) \{.*\1\[|; \(function \(\w+\) \{/;
  return line === 1 || helpers.test(fs.readFileSync(file, "utf8").split("\n")[line - 1]);
}
