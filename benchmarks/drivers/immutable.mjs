import { List, Map, OrderedSet, Seq, fromJS } from "immutable";

const stock = Map({ nails: 40 })
  .merge({ screws: 12 })
  .update("nails", (count) => count - 5);
const queue = List.of("b", "c")
  .unshift("a")
  .sortBy((name) => -name.length);
const order = fromJS({ lines: [{ item: "nails" }] }).updateIn(["lines", 0], (line) =>
  line.set("count", 5),
);
console.log(
  stock.toJS(),
  queue.join(),
  order.getIn(["lines", 0, "count"]),
  queue.equals(queue.reverse()),
);
console.log(
  OrderedSet(queue).subtract(["b"]).toArray(),
  Seq([1, 2, 3])
    .map((n) => n * n)
    .take(2)
    .count(),
);
