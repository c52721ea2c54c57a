// The targets, each as a ratio that must not pass a bound. One that lacks a measurement is left out.
import { LINES, PAPER, UNIT, UNIT_SUITES } from "./programs.mjs";
import { shapes } from "./shapes.mjs";

const MEMORY_MB = 4096;

/** The programs that may take more than one unit. */
const UNITS = { typescript: 4, monorepo: 6 };

/** Gives rows of {target, bound, ratios, atMost}, with a ratio for each engine. */
export function targets(results, engines) {
  const suite = (name) => results.filter((result) => result.suite === name);
  const named = (name) => results.filter((result) => result.name === name).slice(0, 1);
  const rows = [];
  const add = (target, bound, ratio, atMost = false) => {
    const ratios = engines.map(ratio);
    if (!ratios.every(Number.isNaN)) rows.push({ target, bound, ratios, atMost });
  };
  // A peer that was stopped took at least that long, so the ratio is an upper bound.
  const againstJelly = (target, bound, own, peer = own) => {
    const stopped = peer.some((result) => result.jelly?.timedOut);
    add(target, bound, (engine) => sum(own, engine, "wall") / sum(peer, "jelly", "wall"), stopped);
  };
  const worstFirst = (all, field) => {
    const cost = (result) => Math.max(...engines.map((engine) => sum([result], engine, field)));
    return all.toSorted((first, second) => cost(second) - cost(first) || 0);
  };

  const unit = suite(UNIT.suite).filter((result) => result.name === UNIT.name);
  const libraries = suite("libraries").filter((result) => result.name !== "ramda");
  for (const each of [...libraries, ...suite("large")]) againstJelly(`${each.name} / Jelly`, 1, [each]);
  againstJelly(`those ${libraries.length} libraries / Jelly`, 0.5, libraries);
  againstJelly("ramda, units", 1, named("ramda"), unit);

  // Of a suite's many programs, those are listed that miss, and the slowest of the rest.
  for (const name of UNIT_SUITES) {
    for (const each of worstFirst(suite(name), "wall")) {
      const [listed, special] = [rows.length, Object.hasOwn(UNITS, each.name)];
      againstJelly(`${name}/${each.name}, units`, special ? UNITS[each.name] : 1, [each], unit);
      const row = rows[listed];
      if (row && !special && row.ratios.every((ratio) => ratio <= row.bound)) {
        row.target += suite(name).length > 1 ? " (the slowest that meets it)" : "";
        break;
      }
    }
  }

  const finished = results.filter((result) => engines.every((engine) => !result[engine].failure));
  for (const worst of worstFirst(finished, "memory").slice(0, 1)) {
    const ratio = (engine) => sum([worst], engine, "memory") / MEMORY_MB;
    add(`memory / 4 GB, at worst (${worst.suite}/${worst.name})`, 1, ratio);
  }

  for (const shape of Object.keys(shapes)) {
    const [small, large] = LINES.map((lines) => named(`${shape}-${lines}`));
    for (const [what, field] of Object.entries({ time: "wall", memory: "memory" })) {
      const ratio = (engine) => growth(sum(small, engine, field), sum(large, engine, field));
      add(`${shape}, ${what}, ten times the lines`, 15, ratio);
    }
  }

  const script = named("ten-lines");
  add(
    "ten-lines / parsing by Closure Compiler",
    1.5,
    (engine) => sum(script, engine, "wall") / sum(script, "compiler", "wall"),
  );
  if (suite("paper").length === PAPER.length) {
    add("the paper's ten, CPU seconds", 10, (engine) => sum(suite("paper"), engine, "cpu"));
  }

  const rulesRatio = (result) => result.embedded?.phases?.rules / result.souffle?.phases?.rules;
  const [worst] = results
    .filter((result) => rulesRatio(result) >= 0)
    .sort((a, b) => rulesRatio(b) - rulesRatio(a));
  if (worst) {
    add(`rules, embedded / Soufflé, at worst (${worst.name})`, 1, (engine) =>
      engine === "embedded" ? rulesRatio(worst) : NaN,
    );
  }
  return rows;
}

/** A ratio that is infinite if either run did not finish. */
function growth(small, large) {
  return small === Infinity ? Infinity : large / small;
}

/** NaN if a run is missing, and infinite if Purelog did not finish. */
function sum(results, tool, field) {
  const isPurelog = tool === "embedded" || tool === "souffle";
  const value = (run) => {
    if (!run?.failure) return run?.[field] ?? NaN;
    if (isPurelog) return Infinity;
    return run.timedOut ? run[field] : NaN;
  };
  return results.length === 0 ? NaN : results.reduce((total, result) => total + value(result[tool]), 0);
}
