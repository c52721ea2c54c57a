function changes(item, deep) { // expect: observer
  if (!deep) return item.n;
  var own = { n: 0 };
  changes(own, false);
  own.n = 1;
  changes(own, false);
}
function keeps(item, deep) { // expect: pure
  if (!deep) return item.n;
  var own = { n: 0 };
  keeps(own, false);
  own.other = 1;
  keeps(own, false);
}
changes({}, true);
keeps({}, true);
