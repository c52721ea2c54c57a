var conversions = 0;
var counted = { valueOf: function () { return ++conversions; } }; // expect: procedure
function isCount(value) { // expect: pure
  return typeof value === "number" && value > -1 && value % 1 === 0 && value < 100;
}
function isNoCount(value) { // expect: pure
  return typeof value !== "number" || value < 0 || value % 1 !== 0;
}
function isSmall(value) { // expect: procedure
  return (typeof value === "number" && value > -1) || value < 100;
}
[1, counted, 2].forEach(function (value) { // expect: procedure
  var either = Math.random() < 2 ? value : counted;
  isCount(either);
  isNoCount(either);
  isSmall(either);
});
