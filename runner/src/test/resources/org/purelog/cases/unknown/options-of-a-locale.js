const changing = { numeric: true, maximumFractionDigits: 1 };
const fixed = { numeric: true };

function order(left, right) { // expect: observer
  return left.localeCompare(right, "en", changing);
}
function show(amount) { // expect: observer
  return amount.toLocaleString("en", changing);
}
function orderAlike(left, right) { // expect: pure
  return left.localeCompare(right, "en", fixed);
}

order("2", "10"), show(1.25), orderAlike("2", "10");
changing.numeric = false;
changing.maximumFractionDigits = 2;
order("2", "10"), show(1.25), orderAlike("2", "10");
