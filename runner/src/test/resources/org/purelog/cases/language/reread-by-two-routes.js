function changesBetween() { // expect: pure
  var read = function () { return value; }; // expect: observer
  read();
  var value = 1;
  return read;
}
function changesBefore() { // expect: pure
  var read = function () { return value; }; // expect: pure
  var value = 1;
  read();
  return read;
}
changesBetween()();
changesBefore()();
