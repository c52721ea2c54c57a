// Calls the getters and the reading methods of sample objects of a page. Each result must be of a type
// that its row names, and the page must be as it was.
const familyOf = new Map();
for (const [name, row] of tables["%Window%"].members) {
  const family = tables[row.value?.id]?.members.get("prototype")?.value.id;
  if (family && typeof globalThis[name] === "function") familyOf.set(globalThis[name].prototype, family);
}

function typesOf(value) {
  if (value === globalThis) return ["globalThis"];
  if (!isObject(value)) return [value === document.all ? "%HTMLAllCollection%" : typeOf(value)];
  if (value instanceof HTMLAnchorElement || value instanceof HTMLAreaElement) return ["%Hyperlink%"];
  for (let above = Object.getPrototypeOf(value); above !== null; above = Object.getPrototypeOf(above)) {
    if (familyOf.has(above)) return [familyOf.get(above)];
  }
  // The document of a frame belongs to another realm.
  if (value.nodeType) return ["%Node%"];
  if (Array.isArray(value)) return ["array"];
  if (value instanceof Promise) return (value.catch(() => {}), ["promise"]);
  if (typeof value.next === "function") return ["iterator"];
  return Object.getPrototypeOf(value) === Object.prototype ? ["record"] : [];
}

const TAGS = `a area audio base blockquote body br button canvas caption col data datalist del details dialog div dl embed
  fieldset font form h1 head hr iframe img input label legend li link map marquee menu meta meter object ol optgroup option
  output p picture pre progress script select slot source span style table tbody td template textarea time title tr track
  ul video`;
const SHAPES = "a circle ellipse filter g image line linearGradient marker path polygon rect svg text use";
const box = document.body.appendChild(document.createElement("div"));
box.id = box.className = "sample";
const elements = [
  ...TAGS.split(/\s+/).map((tag) => document.createElement(tag)),
  ...SHAPES.split(" ").map((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag)),
];
box.append(...elements, "text");
localStorage.setItem("sample", "text");

const pending = [globalThis, document, box.lastChild, ...elements, document.createElement("canvas").getContext("2d")];
for (const [prototype, family] of familyOf) {
  const type = prototype.constructor;
  // Only the constructors that the tables take to do nothing but make an object.
  const makes = family === "%Event%" || tables[`%Window%.${type.name}`]?.row?.output === false;
  if (makes) pending.push(attempt(() => (family === "%Event%" ? new type("sample") : new type())).value);
}

const changes = new MutationObserver(() => {});
changes.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
const ARGUMENTS = [[], ["sample"], ["div"], [0], [1, 1], [1, 1, 1, 1], [box]];
const seen = new Set();

function examine(subject, functionId, action) {
  const row = tables[functionId].row;
  if (!row || row.output) return;
  const { value, error } = attempt(action);
  if (error) return;
  const types = typesOf(value);
  const isFunction = typeof value === "function" && value !== document.all && row.results.some((each) => tables[each]?.callable);
  const fits = isFunction || row.results.includes("any") || types.some((type) => row.results.includes(type));
  check(fits, subject, `gives ${types[0] ?? Object.prototype.toString.call(value)}`);
  check(changes.takeRecords().length === 0 && localStorage.length === 1, subject, "changes the page");
  if (value instanceof Object && types[0]?.startsWith("%")) pending.push(value);
}

while (pending.length > 0) {
  const object = pending.pop();
  if (!isObject(object) || seen.has(Object.getPrototypeOf(object))) continue;
  seen.add(Object.getPrototypeOf(object));
  const family = object === globalThis ? "%Window%" : typesOf(object)[0].replace("Hyperlink", "Node");
  for (const [name, row] of tables[family].members) {
    const key = name === "[index]" ? 0 : keyOf(name);
    if (key === undefined || !(key in object)) continue;
    const subject = `${object.constructor.name}.${name}`;
    if (row.is === "accessor" && row.get) examine(subject, row.get.id, () => object[key]);
    if (row.is === "varying") check(row.types.includes(typeOf(object[key])), subject, "has another type");
    if (row.is === "data" && tables[row.value?.id]?.constructs === false) {
      for (const values of ARGUMENTS) examine(subject, row.value.id, () => object[key](...values));
    }
  }
}
