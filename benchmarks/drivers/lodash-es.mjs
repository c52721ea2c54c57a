import {
  cloneDeep,
  countBy,
  defaultsDeep,
  flatMap,
  has,
  isEqual,
  kebabCase,
  memoize,
  omit,
  orderBy,
  remove,
  uniq,
  uniqueId,
  update,
  zip,
} from "lodash-es";

const books = [
  { title: "Dune Messiah", year: 1969, shelves: ["fiction"] },
  { title: "The Mythical Man-Month", year: 1975, shelves: ["work", "essays"] },
];
const draft = cloneDeep(books);
update(draft, "[0].year", (year) => year + 1);
remove(draft[1].shelves, (shelf) => shelf === "work");
console.log(isEqual(books, draft), has(draft, "[1].shelves[1]"), omit(books[0], "shelves"));
console.log(
  orderBy(books, "year", "desc")[0].title,
  countBy(uniq(flatMap(books, "shelves")), "length"),
);
console.log(
  defaultsDeep({}, draft[0], books[1]),
  zip([1], [2]),
  memoize(kebabCase)(books[0].title),
  uniqueId("book"),
);
