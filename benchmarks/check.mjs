#!/usr/bin/env node
// Compares Purelog's verdicts with marks or with real runs, and lists those that differ.
import { parseArgs } from "node:util";
import { bundles, cases, promises } from "./harness/precision/marked.mjs";
import { describe, percent, score, total } from "./harness/precision/score.mjs";
import { libraries, paper, run, sources } from "./harness/precision/witnessed.mjs";

const USAGE = `Usage: benchmarks/check.mjs KIND [OPERAND]... [OPTION]... [-- PURELOG-OPTION...]

  cases [--open] [PATH...]          programs, or libraries, marked "// expect: CLASS"
  promises [PATH...]                check --strict against "// promise: true" and "false"
  bundles [NAME...]                 annotate --bundler, then esbuild and Rollup, then Node
  run ENTRY...                      any program, against the oracle
  paper DIRECTORY [NAME...]         the paper's programs
  libraries [--open] [NAME...]      each driver as a whole program, or each package alone
  sources [--stripped] [NAME...]    TypeScript alone, or the JavaScript that the oracle ran

  --from DIRECTORY                  other drivers, such as benchmarks/drivers/heavy
  --quiet                           list only unsound verdicts
  --exact, --effect-free, --outright PERCENT
                                    the least score

The exit code is 1 on an unsound verdict, a failed run or a score that is too low.
$PURELOG names another launcher.`;

const KINDS = { cases, promises, bundles, run, paper, libraries, sources };

const OPTIONS = {
  open: { type: "boolean" },
  stripped: { type: "boolean" },
  from: { type: "string" },
  quiet: { type: "boolean" },
  exact: { type: "string", default: "0" },
  "effect-free": { type: "string", default: "0" },
  outright: { type: "string", default: "0" },
  help: { type: "boolean", short: "h" },
};

function main(words) {
  const split = words.includes("--") ? words.indexOf("--") : words.length;
  const args = words.slice(0, split);
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [kind, ...operands] = positionals;
  if (values.help) return console.log(USAGE);
  if (!Object.hasOwn(KINDS, kind ?? "")) throw new Error(`name a kind of check\n\n${USAGE}`);

  const scores = KINDS[kind](operands, { ...values, options: words.slice(split + 1) }).map((job) => {
    const result = score(job);
    for (const { sound, text } of result.differences) if (!sound || !values.quiet) console.log(text);
    console.log(`${job.name}: ${describe(result)}`);
    return result;
  });
  const all = total(scores);
  console.log(`total: ${all.failed} failed, ${describe(all, scores[0]?.conditional)}`);
  const holds =
    all.called > 0 &&
    all.failed + all.unsound === 0 &&
    percent(all.exact, all.called) >= Number(values.exact) &&
    percent(all.proved, all.effectFree) >= Number(values["effect-free"]) &&
    percent(all.outright, all.effectFree) >= Number(values.outright);
  process.exitCode = holds ? 0 : 1;
}

try {
  main(process.argv.slice(2));
} catch (failure) {
  console.error(`check: ${failure.message}`);
  process.exitCode = 2;
}
