#!/usr/bin/env node
// Measures how soon `purelog lsp` reports an edit, against a cold `purelog check`, on the sources of
// RxJS. It fails if the idle server's diagnostics are not the cold run's findings.
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { LanguageClient } from "./harness/language-client.mjs";
import { table, updateBlock } from "./harness/markdown.mjs";
import { install, packageIn } from "./harness/packages.mjs";
import { benchmarks, drivers, launcher, scratch } from "./harness/places.mjs";
import { measure, prepare } from "./harness/process.mjs";

const BOUND = 0.2;
const EFFECT = 'console.log("edited");';
const CONFIG = {
  engine: "embedded",
  check: { require: [{ promise: "@nosideeffects", files: "internal/operators" }] },
};

/** Each edit adds output to a function, which breaks a promise in the same file or in another. */
const EDITS = [
  ...["buffer", "debounceTime", "groupBy", "mergeMap", "retry", "share", "take", "zipWith"].map(
    (name) => ({ name, file: `operators/${name}.ts` }),
  ),
  { name: "operate", file: "util/lift.ts", broken: "operators/map.ts" },
];

const project = scratch("editor", "rxjs");
const pathOf = (file) => path.join(project, "internal", file);
const uriOf = (file) => pathToFileURL(pathOf(file)).href;

/** Copies the sources, and gives the number of their lines. */
function copyProject() {
  fs.rmSync(project, { recursive: true, force: true });
  fs.cpSync(path.join(packageIn(install(drivers("sources")), "rxjs"), "src"), project, { recursive: true });
  fs.writeFileSync(path.join(project, "purelog.json"), JSON.stringify(CONFIG));
  return fs
    .readdirSync(project, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => fs.readFileSync(path.join(project, file), "utf8").split("\n").length - 1)
    .reduce((sum, lines) => sum + lines);
}

/** The function's overloads come first, so its body follows the last declaration. */
function withEffect({ name, file }) {
  const text = fs.readFileSync(pathOf(file), "utf8");
  const start = [...text.matchAll(new RegExp(`^export function ${name}\\b`, "gm"))].at(-1).index;
  const body = text.indexOf(" {\n", start) + " {\n".length;
  return `${text.slice(0, body)}${EFFECT}\n${text.slice(body)}`;
}

/** Gives the seconds until the broken promise is reported. Like an editor, it also asks for hints. */
async function timeEdit(client, edit) {
  const [uri, broken] = [uriOf(edit.file), uriOf(edit.broken ?? edit.file)];
  const isReported = () =>
    client.published
      .get(broken)
      ?.diagnostics.some(({ message, relatedInformation }) => {
        const last = relatedInformation.at(-1);
        // A finding of the summaries names the callee, and has no chain into it.
        const throughIt = message.includes("output") && message.includes(`through ${edit.name}`);
        return throughIt || (last?.location.uri === uri && last.message.includes("console.log"));
      });
  const range = { start: { line: 0, character: 0 }, end: { line: 1000, character: 0 } };
  const start = performance.now();
  client.notify("textDocument/didChange", {
    textDocument: { uri, version: 2 },
    contentChanges: [{ text: withEffect(edit) }],
  });
  const hints = client.request("textDocument/inlayHint", { textDocument: { uri }, range });
  await client.until(() => isReported() || (client.published.get(uri)?.version === 2 && !client.busy));
  if (!isReported()) throw new Error(`the edit of ${edit.name} was not reported`);
  const seconds = (performance.now() - start) / 1000;
  console.error(`${edit.file}: ${seconds.toFixed(2)} s`);
  await hints;
  return seconds;
}

/** Makes the edits, and gives their times and the diagnostics that are left when the server is idle. */
async function session() {
  const client = await LanguageClient.start([launcher, "lsp"], project);
  for (const file of EDITS.flatMap((edit) => [edit.file, edit.broken ?? []].flat())) {
    const text = fs.readFileSync(pathOf(file), "utf8");
    client.notify("textDocument/didOpen", {
      textDocument: { uri: uriOf(file), languageId: "typescript", version: 1, text },
    });
  }
  await client.until(() => client.busy);
  await client.until(() => !client.busy);
  const times = [];
  for (const edit of EDITS) {
    times.push(await timeEdit(client, edit));
    // The next edit then meets a running analysis of the whole program, which it has to cancel.
    await sleep(1000);
  }
  await client.until(() => !client.busy);
  const diagnostics = [...client.published.values()].flatMap(({ uri, diagnostics }) =>
    diagnostics.map(({ range: { start }, code, message }) =>
      [fileURLToPath(uri), start.line + 1, start.character + 1, code, message.replace(/^could not prove: /, "")].join(),
    ),
  );
  await client.stop();
  return { times, diagnostics };
}

/** Saves the edits, and runs `check` on them. */
function coldRun() {
  for (const edit of EDITS) fs.writeFileSync(pathOf(edit.file), withEffect(edit));
  const run = measure([launcher, "check", project, "--format", "json"], { limit: 300, repeat: 1 });
  const findings = JSON.parse(run.out).findings.map(({ file, line, column, level, message }) =>
    [path.resolve(benchmarks, file), line, column, level, message].join(),
  );
  return { seconds: run.wall, findings };
}

const { values } = parseArgs({ options: { "update-docs": { type: "boolean" } } });
prepare(launcher, ["--version"]);
const lines = copyProject();
const { times, diagnostics } = await session();
const cold = coldRun();
const equal = diagnostics.sort().join("\n") === cold.findings.sort().join("\n");
const own = times.filter((_, index) => !EDITS[index].broken).sort((first, second) => first - second);
const row = (title, seconds) => {
  const ratio = seconds / cold.seconds;
  return [title, seconds.toFixed(2), `${ratio.toFixed(2)}${ratio > BOUND ? " **missed**" : ""}`];
};
const text = [
  table(
    [`RxJS, ${lines.toLocaleString("en")} lines`, "Seconds", "Of a cold run"],
    [
      ["a cold `check`", cold.seconds.toFixed(2), ""],
      row(`an edit breaks a promise of its file: median of ${own.length}`, own[own.length >> 1]),
      row("the slowest of those", own.at(-1)),
      row("an edit of a helper breaks a promise in another file", times.at(-1)),
    ],
  ),
  `Once idle, the server's ${diagnostics.length} diagnostics ${equal ? "are" : "**are not**"} the cold run's findings.`,
].join("\n\n");
console.log(text);
if (values["update-docs"]) updateBlock("editors.md", "figures", text);
process.exitCode = equal ? 0 : 1;
