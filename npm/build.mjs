#!/usr/bin/env node
// Packs purelog, and the runtime for this machine, into target/npm.
//
//   npm/build.mjs [JAR]     JAR is a built jar to pack; the default builds one for all platforms
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { JDK_HOME, OPTIONS, PLATFORM_PACKAGE, QUICK, javaIn, jdkFor, release, stamp } from "./java.mjs";

/** The systems for which the TypeScript parser has native code, and on which this script runs. */
const PLATFORMS = ["linux-x64", "linux-arm64", "darwin-x64", "darwin-arm64"];

/** What the jar uses of the JDK. The last two are found by name at run time. */
const MODULES = [
  "java.base", "java.logging", "java.management", "java.sql", "java.xml", "jdk.unsupported", "jdk.charsets", "jdk.zipfs",
];

const JAR = "runner/target/purelog.jar";
const root = fileURLToPath(new URL("..", import.meta.url));
const output = join(root, "target/npm");
const stage = join(output, "stage");
const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

function run(command, words, cwd = root) {
  return execFileSync(command, words, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }).trim();
}

function buildJar() {
  const words = ["--batch-mode", "--quiet", "-Dlint.skip", "-Dmaven.test.skip", "-Pall-platforms", "package"];
  execFileSync("mvn", [...words, "-Dpurelog.target=target/npm"], { cwd: root, stdio: "inherit" });
  return join(root, "runner/target/npm/purelog.jar");
}

function pack(directory, fields) {
  cpSync(join(root, "LICENSE"), join(directory, "LICENSE"));
  writeFileSync(join(directory, "package.json"), `${JSON.stringify(fields, null, 2)}\n`);
  console.log(join(output, run("npm", ["pack", "--loglevel=error", "--pack-destination", output], directory)));
}

/** Packs the command; gives the place of its jar. */
function packCommand(jar) {
  const directory = join(stage, manifest.name);
  const files = manifest.files.filter((file) => file !== JDK_HOME);
  for (const file of [...files, "README.md"]) {
    cpSync(file === JAR ? jar : join(root, file), join(directory, file));
  }
  const optionalDependencies = Object.fromEntries(PLATFORMS.map((each) => [`purelog-${each}`, manifest.version]));
  pack(directory, { ...manifest, files, scripts: undefined, optionalDependencies });
  return join(directory, JAR);
}

function packRuntime(jar) {
  const jdk = jdkFor(root);
  if (!jdk) throw new Error("there is no JDK to trim");
  const directory = join(stage, PLATFORM_PACKAGE);
  const runtime = join(directory, "runtime");
  const cache = join(directory, "classes.cache");
  // Before Java 25, a cache of the application's classes needs one of the JDK's below it.
  const [write, read, base] =
    release(javaIn(jdk)) >= 25
      ? ["-XX:AOTCacheOutput", "-XX:AOTCache", []]
      : ["-XX:ArchiveClassesAtExit", "-XX:SharedArchiveFile", ["--generate-cds-archive"]];
  const trimming = ["--strip-java-debug-attributes", "--no-header-files", "--no-man-pages"];
  run(join(jdk, "bin/jlink"), ["--add-modules", MODULES.join(), ...trimming, ...base, "--output", runtime]);
  stamp(jar);
  const training = ["-cp", jar, "org.purelog.cli.Training", join(stage, "training")];
  execFileSync(javaIn(runtime), [...OPTIONS, QUICK, `${write}=${cache}`, ...training], { stdio: "pipe" });
  if (!existsSync(cache)) throw new Error("the training run left no class cache");
  pack(directory, {
    name: PLATFORM_PACKAGE,
    version: manifest.version,
    description: "The Java runtime and the class cache of purelog.",
    license: `${manifest.license} AND GPL-2.0-only WITH Classpath-exception-2.0`,
    os: [process.platform],
    cpu: [process.arch],
    libc: process.platform === "linux" ? [process.report.getReport().header.glibcVersionRuntime ? "glibc" : "musl"] : undefined,
    preferUnplugged: true,
    cacheOption: read,
  });
}

const jar = process.argv[2] ? resolve(process.argv[2]) : buildJar();
rmSync(output, { recursive: true, force: true });
mkdirSync(stage, { recursive: true });
packRuntime(packCommand(jar));
rmSync(stage, { recursive: true });
