// The tables of docs/precision.md. Each takes a way to score jobs, and the names that are wanted.
import { table } from "../markdown.mjs";
import { install, packageIn, pinnedIn } from "../packages.mjs";
import { drivers } from "../places.mjs";
import { analyze } from "./functions.mjs";
import { bundles, cases, promises } from "./marked.mjs";
import { percent, total } from "./score.mjs";
import { libraries, paper, sources } from "./witnessed.mjs";

/** The configurations of the machine that are compared with the default. */
const MACHINES = [
  "--context 0",
  "--context 1",
  "--context 2",
  "--store flow",
  "--gc",
  "--heap singleton",
  "--heap recency",
  "--heap recency --gc",
];

const share = (part, whole) => `${percent(part, whole).toFixed(1)}%`;

/** A count of a score as a cell. A sum also has its share. */
const cell = (part, whole) => (score) => {
  if (score.failure) return "failed";
  const fraction = `${score[part]} / ${score[whole]}`;
  if (score.name) return fraction;
  const failed = score.failed > 0 ? `; ${score.failed} failed` : "";
  return `${fraction} (${share(score[part], score[whole])}${failed})`;
};
const exact = cell("exact", "called");
const proved = cell("proved", "effectFree");
const outright = cell("outright", "effectFree");

/** A row for each job and one for their sum. A column is its title, its scores and its cell. */
function byJob(title, columns) {
  const rows = columns[0][1].map(({ name }, row) => [
    name.replace("+", "/"),
    ...columns.map(([, scores, text]) => text(scores[row])),
  ]);
  const sums = columns.map(([, scores, text]) => text(total(scores)));
  return table([title, ...columns.map(([each]) => each)], [...rows, ["all", ...sums]]);
}

function ofLibraries(folder, { scored, names, options }) {
  const how = { from: drivers(folder), options };
  const closed = scored(libraries(names, how));
  const open = scored(libraries(names, { ...how, open: true }));
  return byJob("Library", [
    ["Closed: exact", closed, exact],
    ["Closed: effect-free", closed, proved],
    ["Open: effect-free", open, proved],
    ["Open: outright", open, outright],
  ]);
}

function ofSources({ scored, names, options }) {
  const typed = scored(sources(names, { options }));
  return byJob("Package", [
    ["Effect-free", typed, proved],
    ["Outright", typed, outright],
  ]);
}

function ofPaper({ scored, folder, options }) {
  const row = (title, how, run) => {
    const all = total(run(paper([folder], { options, ...how })));
    return [title, exact(all), proved(all)];
  };
  return table(
    ["Tool", "Exact", "Effect-free"],
    [
      row("Purelog", {}, scored),
      row("JIPDA, the paper's prototype, as recorded", { prototype: true }, (jobs) =>
        scored(jobs, { ofPeer: true }),
      ),
    ],
  );
}

function ofMachines({ scored, folder, options }) {
  const row = (words) => {
    const how = { options: [...options, "--layers", "machine", ...words] };
    const sums = [paper([folder], how), cases([], how)].map((jobs) => total(scored(jobs)));
    return [words.length > 0 ? `\`${words.join(" ")}\`` : "none", ...sums.map(exact)];
  };
  const rows = [[], ...MACHINES.map((words) => words.split(" "))].map(row);
  return table(["Options", "The paper's: exact", "`cases/`: exact"], rows);
}

function ofMarks({ scored, options }) {
  const sets = {
    "cases/": cases([], { options }),
    "open-cases/": cases([], { options, open: true }),
    "promises/": promises([], { options }),
    "bundles/": bundles([], { options }),
  };
  const rows = Object.entries(sets).map(([name, jobs]) => {
    const all = total(scored(jobs));
    return [`\`${name}\``, exact(all), proved(all)];
  });
  return table(["Set", "Exact", "Effect-free"], rows);
}

/** Packages without a driver have no run, so their verdicts are only counted. */
function ofPackages({ names, options }) {
  const folder = install(drivers("packages"));
  const failed = [];
  const reports = (names.length > 0 ? names : pinnedIn(folder)).flatMap((name) => {
    console.error(name);
    try {
      const rows = analyze([...options, "--world", "open", packageIn(folder, name)], folder);
      return [[...rows.values()].filter((row) => !row.dependency && row.class !== "unreached")];
    } catch {
      failed.push(name);
      return [];
    }
  });
  const row = (title, test) => {
    const shares = reports.map((rows) => percent(rows.filter(test).length, rows.length));
    const median = shares.sort((a, b) => a - b)[shares.length >> 1] ?? 0;
    const all = reports.flat();
    return [title, share(all.filter(test).length, all.length), `${median.toFixed(1)}%`];
  };
  const counts = table(
    [`Of ${reports.flat().length} reached functions in ${reports.length} packages`, "All", "Median package"],
    [
      row("effect-free outright", (each) => each.class !== "procedure"),
      row("effect-free if callbacks are pure", (each) => each.ifCallbacksPure !== "procedure"),
      row("run unknown code", (each) => each.footprint.some(({ subject }) => subject === "unknown code")),
    ],
  );
  return failed.length > 0 ? `${counts}\n\nThere was no answer for ${failed.join(", ")}.` : counts;
}

/** By the name of its block in the page. Those that {needsPaper} take the folder of its programs. */
export const TABLES = {
  paper: { make: ofPaper, needsPaper: true },
  marks: { make: ofMarks },
  libraries: { make: (how) => ofLibraries("libraries", how) },
  heavy: { make: (how) => ofLibraries("heavy", how) },
  sources: { make: ofSources },
  packages: { make: ofPackages },
  machines: { make: ofMachines, needsPaper: true },
};
