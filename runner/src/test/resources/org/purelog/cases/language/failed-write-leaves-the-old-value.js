var table = {
  direct: function () {}, // expect: pure
  indirect: function () {}, // expect: pure
};
var perhaps = Math.random() < 2 ? undefined : table;
function clear(target) { target.indirect = null; } // expect: pure or higher
try { perhaps.direct = null; } catch (error) { table.direct(); }
try { clear(perhaps); } catch (error) { table.indirect(); }
