(function (root, factory) {
  if (typeof module === "object" && module.exports) factory(require, exports);
  else factory(null, (root.umd = {}));
})(this, function (require, exports) {
  const tally = require("./tally.cjs");
  exports.add = tally.add;
  exports.twice = tally.twice;
  exports.isMain = require.main === module;
});
