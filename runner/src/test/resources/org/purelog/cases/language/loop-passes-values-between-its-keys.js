let count = 0;
const source = { tick: () => ++count, twice: (n) => n * 2 };
const wrap = (inner) => (value) => inner(value);

// Each name gets the function of the round before.
function shifted(from) {
  const to = {};
  let before = from.twice;
  for (const key in from) {
    to[key] = wrap(key === "" ? from[key] : before);
    before = from[key];
  }
  return to;
}
const late = shifted(source);
function carried() { return late.twice(1); } // expect: procedure

// A round leaves the loop with what it has made, by a return or by an exception.
function first(from, leave) {
  const to = {};
  try {
    for (const key in from) {
      const made = (to[key] = wrap(from[key]));
      if (leave === "return") return made;
      if (leave === "throw") throw made;
    }
  } catch (made) {
    return made;
  }
}
const returned = first(source, "return");
const thrown = first(source, "throw");
function byReturn() { return returned(); } // expect: procedure
function byThrow() { return thrown(); } // expect: procedure

// A getter replaces the element between its two loads.
const other = { name: "other", value: source.tick };
const rows = [{ get name() { rows[0] = other; return "safe"; }, value: source.twice }];
const swapped = {};
function install(to, list) {
  for (let at = 0; at < list.length; at++) Object.defineProperty(to, list[at].name, list[at]);
}
install(swapped, rows);
function replaced() { return swapped.safe(1); } // expect: procedure

// What a round stores in a new object is old for the call that made that object.
const shared = { item: { n: 0 } };
function throughBox(from) { // expect: procedure
  const boxes = {};
  for (const key in from) boxes[key] = { held: from[key] };
  boxes.item.held.n++;
}
function onlyBox(from) { // expect: pure
  const boxes = {};
  for (const key in from) boxes[key] = { held: from[key] };
  boxes.item.held = null;
}

carried(); byReturn(); byThrow(); replaced(); throughBox(shared); onlyBox(shared);
