// Finds the Java that runs the jar: the platform package's, or else one of the machine's.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, statSync, utimesSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const OLDEST_RELEASE = 21;

/** The package that holds a runtime for this machine. */
export const PLATFORM_PACKAGE = `purelog-${process.platform}-${process.arch}`;

/** A class cache fits only the options that it was recorded with, so the build uses these too. */
export const OPTIONS = [
  "-XX:+UseSerialGC",
  "-XX:InitialRAMPercentage=4",
  "-XX:MaxTenuringThreshold=0",
  ...(process.platform === "linux" ? ["-XX:+UseTransparentHugePages"] : []),
  "-XX:-UsePerfData",
  "-Xlog:disable",
  "-XX:+DisplayVMOutputToStderr",
  "--enable-native-access=ALL-UNNAMED",
];

/** An analysis is over before the optimising compiler has earned back what it costs. */
export const QUICK = "-XX:TieredStopAtLevel=1";

/** The JVM takes a cache only if the jar has the time that it had when the cache was recorded. */
const JAR_SECONDS = 1_000_000_000;

/** Gives the jar that time, which npm does not keep. */
export function stamp(jar) {
  if (statSync(jar).mtimeMs !== JAR_SECONDS * 1000) utimesSync(jar, JAR_SECONDS, JAR_SECONDS);
}

/** The launcher in the directory of a runtime. */
export function javaIn(home) {
  return join(home, "bin", process.platform === "win32" ? "java.exe" : "java");
}

/** The command and first options of the platform package's runtime, if it is installed and fits. */
export function packagedJava(jar) {
  let manifest;
  try {
    manifest = createRequire(import.meta.url).resolve(`${PLATFORM_PACKAGE}/package.json`);
  } catch {
    return undefined;
  }
  const { version, cacheOption } = JSON.parse(readFileSync(manifest, "utf8"));
  const own = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  const java = javaIn(join(dirname(manifest), "runtime"));
  // Another version's cache holds that version's classes.
  if (version !== own.version) return [java];
  try {
    stamp(jar);
  } catch {
    // The installation is read-only, and a start without the cache is only slower.
    return [java];
  }
  return [java, `${cacheOption}=${join(dirname(manifest), "classes.cache")}`];
}

/** An installation from git leaves the directory of the JDK that built the jar in this file. */
export const JDK_HOME = "runner/target/jdk-home";

/** The command of a Java that is new enough: from JAVA_HOME, the PATH, or the one that built the jar. */
export function installedJava() {
  const home = process.env.JAVA_HOME;
  const record = new URL(`../${JDK_HOME}`, import.meta.url);
  const builder = existsSync(record) && readFileSync(record, "utf8").trim();
  const java = [home && javaIn(home), "java", builder && javaIn(builder)].find(
    (each) => each && release(each) >= OLDEST_RELEASE,
  );
  return java && [java];
}

/** The JDK that the launcher of a checkout would take; empty if there is none. */
export function jdkFor(checkout) {
  const script = '. .mvn/find-jdk.sh && find_jdk && printf %s "$jdk"';
  return spawnSync("sh", ["-c", script], { cwd: checkout, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }).stdout ?? "";
}

/** The release of a Java, such as 21, or 0 if it does not start. */
export function release(java) {
  const { stderr } = spawnSync(java, ["-version"], { encoding: "utf8" });
  return Number(/version "(\d+)/.exec(stderr ?? "")?.[1] ?? 0);
}

/** What to tell a user who has neither. */
export const ADVICE =
  `found no Java to run on. Install the optional dependency ${PLATFORM_PACKAGE}, if there is one for this ` +
  `system, or a Java of version ${OLDEST_RELEASE} or later, such as Temurin, on the PATH or in JAVA_HOME.`;
