const umd = require("./lib/umd.cjs");

function add() { // expect: procedure
  umd.add(1);
}
function twice() { // expect: pure
  return umd.twice(1);
}
function onlyIfLibraryIsMain() { // expect: unreached
  console.log("main");
}
if (require.main === module) add(), twice();
if (umd.isMain) onlyIfLibraryIsMain();
