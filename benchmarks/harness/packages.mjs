// The pinned npm packages. Each folder that has a package.json gets its own node_modules.
import fs from "node:fs";
import path from "node:path";
import { prepare } from "./process.mjs";

const manifest = (directory) =>
  JSON.parse(fs.readFileSync(path.join(directory, "package.json"), "utf8"));

/** The names of the packages that a folder pins. */
export const pinnedIn = (directory) => Object.keys(manifest(directory).dependencies);

/** Where a folder's package is installed. In a driver's name, "+" stands for a scope's "/". */
export const packageIn = (directory, name) =>
  path.join(directory, "node_modules", name.replace("+", "/"));

/** Installs what a folder pins, unless it is there, and gives the folder. */
export function install(directory, { scripts = false } = {}) {
  const isInstalled = ([name, version]) =>
    fs.existsSync(packageIn(directory, name)) &&
    manifest(packageIn(directory, name)).version === version;
  if (!Object.entries(manifest(directory).dependencies).every(isInstalled)) {
    const flags = ["--no-package-lock", "--no-audit", "--no-fund", "--loglevel=error"];
    prepare("npm", ["install", ...flags, ...(scripts ? [] : ["--ignore-scripts"])], directory);
  }
  return directory;
}
