// Compares the inferred annotations with those that JPure's tests expect:
// node benchmarks/java/jpure.mjs TESTS, where TESTS is tests/ of sawirth/jpure-test.
import path from "node:path";
import { compile, methods, query, read } from "./classes.mjs";

const METHOD = /((?:@\w+\s+)*)(?:[\w<>[\],]+ +)*?(\w+)\([^()]*\)\s*(?:throws [\w, ]+)?[{;]/g;
const DECLARATION = /^\s*(?:@|public|private|static|abstract|void|int\b)[^=(]*\(/;
const LOCAL_FIELD = /@Local\s+(?:[\w[\]]+ +)+(\w+)\s*[;=]/g;

if (process.argv.length !== 3) throw new Error("usage: node jpure.mjs TESTS");
const sources = read(path.join(process.argv[2], "src"), ".java");
const expected = read(path.join(process.argv[2], "output"), ".jout");
for (const [name, text] of sources)
  sources.set(name, text.replace(/import j(kit|pure).*|@[Nn]onNull/g, ""));
const classes = compile("jpure", sources);
const all = methods(classes, "--world=closed");
const localFields = query(classes, "--world=closed", "-r", "inferred_local_field");

/** A constructor goes by the name of its class. */
const nameOf = (method) => (method.name === "<init>" ? method.type.split("$").at(-1) : method.name);

/** @Pure is the stronger promise, so it proves @Local too. */
const proves = ({ annotations }, tag) =>
  tag === "@Local" ? annotations.has("@Pure") || annotations.has("@Local this") : annotations.has(tag);

let wanted = 0;
let proved = 0;
function count(holds, what) {
  wanted++;
  if (holds) proved++;
  else console.log(`not proved: ${what}`);
}

for (const test of sources.keys()) {
  const text = expected.get(test) ?? "";
  const unmatched = all.filter((method) => method.type.split("$")[0] === test);
  for (const line of text.replace(/(@\w+)\s*\n/g, "$1 ").split("\n")) {
    for (const [, tags, name] of DECLARATION.test(line) ? `${line}{`.matchAll(METHOD) : []) {
      const at = unmatched.findIndex((method) => nameOf(method) === name);
      const [method] = at < 0 ? [] : unmatched.splice(at, 1);
      for (const tag of tags.match(/@\w+/g) ?? [])
        count(method && proves(method, tag), `${test}: ${tag} ${name}${method?.descriptor}`);
      if (method && !tags && method.annotations.size > 1)
        console.log(`beyond JPure: ${test}: ${[...method.annotations].join(" ").trim()} ${name}`);
    }
  }
  for (const [, name] of text.matchAll(LOCAL_FIELD))
    count(
      localFields.some(([type, field]) => type.split("$")[0] === test && field === name),
      `${test}: @Local field ${name}`,
    );
}
console.log(`${proved} of ${wanted} annotations are proved, in ${sources.size} programs.`);
