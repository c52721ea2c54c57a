const parsed = new Map();
function toPath(name) {
  if (/^\w*$/.test(name)) return [name];
  parsed.set(name, name.split("."));
  return parsed.get(name);
}
function plain() { return toPath("size"); } // expect: pure
function dotted() { return toPath("box.size"); } // expect: procedure
plain(); dotted();
