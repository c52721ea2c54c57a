// Calls Node's functions with sample arguments and with objects that note what is read of them. For each
// thing that a call reads, calls, throws or gives, it writes a probe to probes.cjs with a function that
// runs only then. The machine must reach every such witness that a run of that file calls.
const fs = require("fs");

// For each table, the expression that its functions are called on. None of these uses the network or
// starts a process, and the only file that they name is in the test's own folder.
const RECEIVERS = [
  ["globalThis", "globalThis", /^(atob|btoa|structuredClone|queueMicrotask|DOMException|URL|URLSearchParams|Text\w+coder)$/],
  ["console", "console", /^(log|dir|table|assert|count|group|time)$/],
  ["Buffer", "Buffer"],
  ["Buffer.prototype", "Buffer.alloc(8)", /^(?!.*(Int|int|Double|Slice|Write))|Int8|hex/],
  ["Intl", "Intl"],
  ...["Collator", "DateTimeFormat", "ListFormat", "NumberFormat", "PluralRules", "RelativeTimeFormat", "Segmenter"].map(
    (name) => [`Intl.${name}.prototype`, `new Intl.${name}("en")`],
  ),
  ["URL", "URL", /canParse|parse/],
  ["URLSearchParams.prototype", 'new URLSearchParams("a=1")'],
  ["TextDecoder.prototype", "new TextDecoder()"],
  ["TextEncoder.prototype", "new TextEncoder()"],
  ["EventTarget.prototype", "new EventTarget()"],
  ["process", "process", /^(cwd|hrtime|cpuUsage|memoryUsage|uptime)$/],
  ...["assert", "crypto", "path", "tty", "url", "util"].map((name) => [`node:${name}`, `require("${name}")`]),
  ["node:crypto.Hash.prototype", 'require("crypto").createHash("md5")'],
  ["node:events.prototype", 'new (require("events"))()'],
  ["node:fs", 'require("fs")', /^(exists|access|readFile|readdir|stat|appendFile|writeFile)Sync$/],
  ["node:net", 'require("net")', /^isIP/],
  ["node:stream", 'require("stream")', /^(Readable|Writable|Transform)$/],
  ["node:zlib", 'require("zlib")', /^(gzip|inflate)Sync$/],
];
const SAMPLES = ['"en"', "Buffer.alloc(4)", "1"];

/** The lists of arguments to try, in which SPY stands for the object that notes its reads. */
function* argumentLists(owner) {
  // To the file system a number is a descriptor.
  const samples = owner === "node:fs" ? SAMPLES.slice(0, 1) : SAMPLES;
  yield* [[], ["SPY"]];
  for (const first of samples) yield* [[first], [first, first], [first, "SPY"], [first, first, "SPY"]];
}

function spellKey(key) {
  if (typeof key === "string") return JSON.stringify(key);
  if (Symbol.keyFor(key) === "nodejs.util.inspect.custom") return `Symbol.for("${Symbol.keyFor(key)}")`;
  return nameOf(key)?.replace("@@", "Symbol.");
}

const evaluate = (text, spy) => new Function("require", "SPY", `return ${text}`)(require, spy);
const probes = [];
const subjects = [];
const witness = (subject) => `function w${subjects.push(subject)}() { ran(${subjects.length}); }`;

function probe(call, subject, known) {
  const read = new Set();
  const spy = Object.create(new Proxy({}, { get: (target, key) => (read.add(spellKey(key)), target[key]) }));
  const { value, error } = attempt(() => evaluate(call, spy));
  const isNew = (fact) => !known.has(fact) && known.add(fact);
  const position = call.indexOf("SPY");
  const keys = [...read].filter((key) => key && isNew(key + position));
  const getters = keys.map((key) => `[${key}]: { get: ${witness(`${subject} reads ${key} in ${call}`)} }`);
  const text = call.replace("SPY", `Object.create(Object.create(Object.prototype, { ${getters.join(", ")} }))`);
  const type = ["TypeError", "RangeError", "SyntaxError", "DOMException", "Error"].find((name) => error instanceof globalThis[name]);
  if (type && isNew(type + error.code)) {
    const test = `e instanceof ${type} && e.name === "${error.name}" && e.code === ${JSON.stringify(error.code)}`;
    probes.push(`try { ${text}; } catch (e) { if (${test}) (${witness(`${subject} throws ${error.code} in ${call}`)})(); }`);
  } else if (!error && isNew(typeof value)) {
    const then = witness(`${subject} gives ${typeof value} in ${call}`);
    probes.push(`try { if (typeof ${text} === "${typeof value}") (${then})(); } catch {}`);
  } else if (keys.length > 0) {
    probes.push(`try { ${text}; } catch {}`);
  }
}

/** A described function that does no output must name each object whose replaced members it calls. */
function checkUses(id, call) {
  const row = tables[id].row;
  if (!row || row.output) return;
  const run = new Function("require", "SPY", `return ${call}`);
  const used = new Set();
  const restore = [];
  let depth = 0;
  for (const owner of ["process", "node:fs", "node:path"]) {
    const object = owner === "process" ? process : require(owner);
    for (const [name, { value, writable }] of Object.entries(Object.getOwnPropertyDescriptors(object))) {
      if (typeof value !== "function" || !writable || /^[A-Z]/.test(name)) continue;
      restore.push(() => (object[name] = value));
      object[name] = function (...values) {
        if (depth++ > 0 || tables[owner].members.get(name)?.value?.id !== id) used.add(owner);
        return Reflect.apply(value, this, values);
      };
    }
  }
  attempt(() => run(require, {}));
  restore.forEach((undo) => undo());
  for (const owner of used) check(row.uses.includes(owner), id, `uses ${owner}`);
}

for (const [owner, receiver, wanted = /./] of RECEIVERS) {
  for (const [name, row] of tables[owner].members) {
    const id = row.value?.id;
    if (!tables[id]?.callable || !wanted.test(name) || !/^\w+$/.test(name) || name === "constructor") continue;
    const callee = tables[id].constructs && /^[A-Z]/.test(name) ? `new (${receiver}.${name})` : `${receiver}.${name}`;
    const known = new Set();
    if (attempt(() => evaluate(`${receiver}.${name}`)).value === undefined) continue;
    for (const values of argumentLists(owner)) {
      probe(`${callee}(${values.join(", ")})`, id, known);
      if (!values.includes("SPY")) checkUses(id, `${callee}(${values.join(", ")})`);
    }
  }
}

// Each probe is a job of its own, so that the machine need not keep their order.
const program = probes.map((each) => `later(() => { ${each} });`).join("\n");
fs.writeFileSync("probes.cjs", `function ran() {}\nconst later = queueMicrotask;\n${program}\n`);
const ran = (number) => report.add(`ran: w${number} ${subjects[number - 1]}`);
new Function("require", "ran", "later", program)(require, ran, (job) => job());
