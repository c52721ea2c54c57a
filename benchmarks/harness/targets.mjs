// The targets, each as a ratio that must not pass a bound. One that lacks a measurement is left out.
import { PAPER, SIZES } from "./programs.mjs";
import { shapes } from "./shapes.mjs";

const JIPDA_CPU_SECONDS = 496;
const MEMORY_MB = 4096;

/** Gives rows of {target, bound, ratios, atMost}, with a ratio for each engine. */
export function targets(results, engines) {
  const suite = (name) => results.filter((result) => result.suite === name);
  const named = (name) => results.find((result) => result.name === name);
  const rows = [];
  const add = (target, bound, ratio, atMost = false) => {
    const ratios = engines.map(ratio);
    if (!ratios.every(Number.isNaN)) rows.push({ target, bound, ratios, atMost });
  };
  // A peer that was stopped took at least that long, so the ratio is an upper bound.
  const againstJelly = (target, bound, own, peer = own) => {
    const stopped = peer.some((result) => result?.jelly?.timedOut);
    add(target, bound, (engine) => sum(own, engine, "wall") / sum(peer, "jelly", "wall"), stopped);
  };

  const drivers = suite("drivers").filter((result) => result.name !== "ramda");
  for (const driver of drivers) againstJelly(`${driver.name} / Jelly`, 1, [driver]);
  againstJelly(`those ${drivers.length} drivers / Jelly`, 0.5, drivers);
  againstJelly("ramda / Jelly on lodash-es", 1, [named("ramda")], [named("lodash-es")]);
  for (const large of suite("large")) {
    againstJelly(`${large.name} / Jelly`, 1, [large]);
    add(`${large.name}, memory / 4 GB`, 1, (engine) => sum([large], engine, "memory") / MEMORY_MB);
  }

  const script = [named("ten-lines")];
  add(
    "ten-lines / parsing by Closure Compiler",
    1.5,
    (engine) => sum(script, engine, "wall") / sum(script, "compiler", "wall"),
  );
  if (suite("paper").length === PAPER.length) {
    add(
      "the paper's ten, CPU / JIPDA's 496 s",
      0.02,
      (engine) => sum(suite("paper"), engine, "cpu") / JIPDA_CPU_SECONDS,
    );
  }

  for (const shape of Object.keys(shapes)) {
    const [small, large] = SIZES.map((size) => [named(`${shape}-${size}`)]);
    for (const [what, field] of [
      ["time", "wall"],
      ["memory", "memory"],
    ]) {
      add(
        `${shape}, ${what}, large / small`,
        15,
        (engine) => sum(large, engine, field) / sum(small, engine, field),
      );
    }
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

/** NaN if a run is missing, and infinite if Purelog did not finish. */
function sum(results, tool, field) {
  const isPurelog = tool === "embedded" || tool === "souffle";
  const value = (run) => {
    if (!run?.failure) return run?.[field] ?? NaN;
    if (isPurelog) return Infinity;
    return run.timedOut ? run[field] : NaN;
  };
  return results.length === 0
    ? NaN
    : results.reduce((total, result) => total + value(result?.[tool]), 0);
}
