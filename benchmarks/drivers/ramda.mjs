import * as R from "ramda";

const sales = [
  { city: "Oslo", amount: 12, items: ["tea"] },
  { city: "Lima", amount: 30, items: ["tea", "jam"] },
];
const takings = R.compose(R.sum, R.pluck("amount"), R.reject(R.propEq("Oslo", "city")));
console.log(
  takings(sales),
  R.sort(R.descend(R.prop("amount")), sales)[0].city,
  R.indexBy(R.prop("city"), sales),
);
console.log(
  R.set(R.lensPath([0, "amount"]), 0, sales),
  R.mergeDeepLeft(sales[0], { tax: { rate: 1 } }),
);
console.log(R.uniq(R.flatten(R.map(R.prop("items"), sales))), R.equals(R.clone(sales), sales));
const doubled = R.once(R.multiply(2));
console.log(doubled(4), R.zipObj(["a", "b"], R.times(R.identity, 2)));
