import { clone, evaluate, parse } from "sums";

const scope = { today: new Date().getFullYear(), most: (list) => list.sort((a, b) => b - a)[0] };
for (const text of "most([1, 2]) + today; !(3 * 4)".split(";").filter(Boolean)) {
  console.log(String(parse(text)), evaluate(scope)(clone(parse(text))), new Set(text).size);
}
