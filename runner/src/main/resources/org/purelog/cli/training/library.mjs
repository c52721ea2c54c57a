// A library, so that a run on it loads the classes for modules and for the open world.
import * as path from "node:path";
import "./script.js";

let last = 0;
export const nextId = () => ++last;
export function mapNames(files, transform) {
  return files.map((file) => transform(path.basename(file)));
}
/** @pure */
export default function sum(...numbers) {
  return numbers.reduce((total, number) => total + number, 0);
}
