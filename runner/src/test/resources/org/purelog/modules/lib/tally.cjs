let total = 0;
exports.add = function (n) {
  total += n;
};
exports.twice = function (n) {
  return 2 * n;
};
