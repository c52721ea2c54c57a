// Tables, and the marked blocks of the docs that hold them.
import fs from "node:fs";
import path from "node:path";
import { root } from "./places.mjs";

export function table(header, rows) {
  const rule = header.map((_, column) => (column === 0 ? "---" : "--:"));
  return [header, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** Puts a text between `<!-- NAME -->` and `<!-- end of NAME -->` in a page of the docs. */
export function updateBlock(page, name, text) {
  const file = path.join(root, "docs", page);
  const block = new RegExp(`(<!-- ${name} -->\n)[^]*(<!-- end of ${name} -->)`);
  const old = fs.readFileSync(file, "utf8");
  if (!block.test(old)) throw new Error(`docs/${page} has no block "${name}"`);
  fs.writeFileSync(
    file,
    old.replace(block, (_, start, end) => `${start}\n${text}\n\n${end}`),
  );
}
