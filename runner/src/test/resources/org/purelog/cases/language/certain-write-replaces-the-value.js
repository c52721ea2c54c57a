var table = {
  step: function () {}, // expect: unreached
  kept: function () {}, // expect: pure
};
table.step = null;
if (Math.random() > 2) table.kept = null;
if (table.step) table.step();
table.kept();
