// Holds verdicts against the truth.
import path from "node:path";

const RANK = { unreached: 0, pure: 1, observer: 2, procedure: 3 };
const COUNTS = ["called", "exact", "unsound", "effectFree", "proved", "outright", "failed"];

const noScore = () => Object.fromEntries(COUNTS.map((count) => [count, 0]));

export const percent = (part, whole) => (whole ? (100 * part) / whole : 0);

export function total(scores) {
  const sum = (count) => scores.reduce((all, each) => all + each[count], 0);
  return Object.fromEntries(COUNTS.map((count) => [count, sum(count)]));
}

/**
 * Runs a job, and counts the functions that ran. Each verdict that is not exact is among the
 * {differences}. A job that throws has {failed}, and the message as its {failure}.
 */
export function score({ name, conditional, run }) {
  const result = { name, conditional, ...noScore(), differences: [] };
  try {
    const { truth, verdicts } = run();
    for (const [place, real] of truth) {
      if (real.class !== "unreached") count(result, place, real, verdicts.get(place));
    }
  } catch (failure) {
    Object.assign(result, { failed: 1, failure: failure.message });
  }
  return result;
}

function count(result, place, real, verdict) {
  const said = (real.conditional ? verdict?.ifCallbacksPure : verdict?.class) ?? "missing";
  const sound = RANK[said] >= RANK[real.class];
  result.called++;
  if (said === real.class) result.exact++;
  else {
    const words = [path.relative(".", place), real.name ?? "", `ran as ${real.class}, reported ${said}`];
    result.differences.push({ sound, text: [sound ? "imprecise" : "UNSOUND", ...words].join("\t") });
  }
  if (!sound) result.unsound++;
  if (real.class === "procedure") return;
  result.effectFree++;
  if (sound && (result.conditional ? verdict.ifCallbacksPure : said) !== "procedure") result.proved++;
  if (sound && verdict.class !== "procedure") result.outright++;
}

export function describe(each, conditional = each.conditional) {
  const share = (part, whole) => `(${percent(part, whole).toFixed(1)}%)`;
  return (
    each.failure ??
    `${each.unsound} unsound, ${each.exact}/${each.called} exact ${share(each.exact, each.called)}, ` +
      `${each.proved}/${each.effectFree} effect-free proved ${share(each.proved, each.effectFree)}` +
      (conditional ? `, ${each.outright} outright ${share(each.outright, each.effectFree)}` : "")
  );
}
