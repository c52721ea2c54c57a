(function () {
  var x = 1;
  same(x + (x = 2), 3);
  same([x, x++, x, ++x], [2, 2, 3, 4]);
  x += x = 10;
  same(x, 14);
  var first = { x: 5, y: 6 }, o = first, y;
  o.z = o = {};
  same(first.z === o, true);
  o = first;
  ({ x: o, y } = o);
  same([o, y], [5, 6]);
  const kept = x;
  x = 0;
  same(kept, 14);
  var conversions = 0;
  first[{ toString: () => (conversions++, "x") }];
  same(conversions, 1);
})();
