#!/usr/bin/env node
// The npm package's command. It reads PURELOG_HEAP and PURELOG_JAVA_OPTIONS as the checkout's launcher does.
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { constants } from "node:os";
import { isatty } from "node:tty";
import { fileURLToPath } from "node:url";
import { ADVICE, OPTIONS, QUICK, installedJava, packagedJava } from "./java.mjs";

const INTERNAL_FAILURE = 3;
const jar = fileURLToPath(new URL("../runner/target/purelog.jar", import.meta.url));
const words = process.argv.slice(2);

/** Java reads file names in the locale's encoding, and an ASCII one would garble the others. */
function environment() {
  const { LC_ALL, LC_CTYPE, LANG } = process.env;
  const hasPlainLocale = ["C.utf8", "C.UTF-8"].some((name) => existsSync(`/usr/lib/locale/${name}`));
  const keeps = !hasPlainLocale && /utf-?8/i.test(LC_ALL || LC_CTYPE || LANG || "");
  return keeps ? process.env : { ...process.env, LC_ALL: "C.UTF-8" };
}

function fail(message) {
  console.error(`purelog: ${message}`);
  process.exit(INTERNAL_FAILURE);
}

/** Runs the jar on the first of the finders' Javas that starts, and ends as it ends. */
function run([find, ...others]) {
  if (!find) fail(ADVICE);
  const [java, ...own] = find(jar) ?? [];
  if (!java) return run(others);
  const options = [
    ...own,
    ...OPTIONS,
    ...(words.includes("--concrete") ? [] : [QUICK]),
    `-Xmx${process.env.PURELOG_HEAP || "3400m"}`,
    `-Dpurelog.terminal=${isatty(2)}`,
    `-Dpurelog.columns=${isatty(1) ? process.stdout.columns : ""}`,
    ...(process.env.PURELOG_JAVA_OPTIONS ?? "").split(/\s+/).filter(Boolean),
  ];
  const child = spawn(java, [...options, "-cp", jar, "org.purelog.cli.Main", ...words], {
    stdio: "inherit",
    env: environment(),
  });
  child.on("error", () => run(others));
  child.on("spawn", () => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => child.kill(signal));
    child.on("exit", (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));
  });
}

if (!existsSync(jar)) fail("the jar was not built. An installation from git must run its script `prepare`.");
run([packagedJava, installedJava]);
