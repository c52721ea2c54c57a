const assert = require("node:assert");

function render(node) {
  if (Array.isArray(node)) return node.map(render).join("");
  if (typeof node !== "object") return node ?? "";
  if (typeof node.type === "function") return render(node.type(node.props));
  node.props.onShow?.();
  node.ref?.();
  return typeof node.type === "string" ? `[${node.type} ${render(node.props.children)}]` : render(node.props.children);
}
let shown = 0;
const parts = { Name: ({ name, loud }) => <b onShow={() => shown++}>{loud ? name.toUpperCase() : name}</b> };
const page = (
  <>
    it's &lt;one&gt;
    line {/* nothing */}
    <parts.Name {...{ name: "a" }} loud key="k" />
    <my-tag ref={() => shown++}>{...["x", "y"]}</my-tag>
  </>
);
assert.strictEqual(shown, 0);
assert.strictEqual(render(page), "it's <one> line [b A][my-tag xy]");
assert.strictEqual(shown, 2);
(function finished() {})();
