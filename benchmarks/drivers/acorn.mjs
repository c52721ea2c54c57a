import { parse, parseExpressionAt, tokenizer } from "acorn";

const options = { ecmaVersion: "latest", sourceType: "module", ranges: true };
const tree = parse(
  "export async function* lines(s) { while (s) yield* s.split(/\\r?\\n/); }",
  options,
);
console.log(tree.body.length, parseExpressionAt("= [a ?? 1, { b }]", 2, options).type);
console.log([...tokenizer("total += `${n}`", options)].length);
try {
  parse("break outer;", options);
} catch (failure) {
  console.log(failure.pos);
}
