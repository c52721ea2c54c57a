// Lists the methods whose class is lower than OPAL's purity fixtures allow:
// node benchmarks/java/opal.mjs FOLDER [OPTION...], where FOLDER is fpcf/fixtures/purity of opalj/opal.
import path from "node:path";
import { compile, methods, read } from "./classes.mjs";

const CLASSES = ["pure", "observer", "procedure"];
const STRING = /"(?:[^"\\\n]|\\.)*"/g;
const ANNOTATION = /@(\w+)\s*(?:\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))?/g;
const blank = (text) => text.replace(/[^\n]/g, " ");

/** The rank of the class that an annotation allows. A contextual method changes its arguments. */
const rankOf = (name) => (/Impure|Contextually/.test(name) ? 2 : /SideEffectFree/.test(name) ? 1 : 0);

if (process.argv.length < 3) throw new Error("usage: node opal.mjs FOLDER [OPTION...]");
const sources = read(process.argv[2], ".java");
const marks = [];
for (const [type, text] of sources) {
  const code = text.replace(STRING, '""').replace(/\/\*[^]*?\*\/|\/\/.*|import org\.opalj.*/g, blank);
  const bare = code.replace(ANNOTATION, blank);
  for (const found of code.matchAll(ANNOTATION)) {
    const line = code.slice(0, found.index).split("\n").length;
    const name = /(\w+)\s*\(/.exec(bare.slice(found.index))[1];
    marks.push({ file: `${type}.java`, line, name, rank: rankOf(found[1]) });
  }
  sources.set(type, bare);
}

// A fixture has an annotation for each of OPAL's analyses, and the lowest is the truth.
const all = methods(compile("opal", sources), ...process.argv.slice(3));
const truth = new Map();
for (const { file, line, name, rank } of marks) {
  const own = all.filter((it) => path.basename(it.file) === file);
  const named = own.filter((it) => it.name === name || (it.name === "<init>" && it.type.endsWith(name)));
  // The code of a constructor starts at its header, and that of a method after it.
  const method = named.find((it) => it.line >= line) ?? named.at(-1);
  truth.set(method, Math.min(rank, truth.get(method) ?? rank));
}
const counts = { lower: 0, equal: 0, higher: 0 };
for (const [method, rank] of truth) {
  const outcome = Object.keys(counts)[Math.sign(CLASSES.indexOf(method.verdict) - rank) + 1];
  counts[outcome]++;
  if (outcome !== "equal")
    console.log(`${outcome}: ${method.type.split(".").at(-1)}.${method.name} is ${method.verdict}, not ${CLASSES[rank]}`);
}
console.log(`Of ${truth.size} methods, ${counts.equal} agree, ${counts.higher} are higher and ${counts.lower} lower.`);
