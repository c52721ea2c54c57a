var saved = 0;
function Draft() {} // expect: pure
Draft.prototype.isDraft = true;
Draft.prototype.close = function () { saved++; }; // expect: procedure
function Letter() {} // expect: pure
Letter.prototype.close = function () {}; // expect: pure
function isDraft(value) { return Boolean(value && value.isDraft); } // expect: pure
function isKept(value) { return isDraft(value) || typeof value === "number"; } // expect: pure
function closesOthers(items) { // expect: pure
  for (var index = 0; index < items.length; index++) {
    var item = items[index];
    if (!isKept(item)) item.close();
  }
}
function closesDrafts(items) { // expect: procedure
  for (var index = 0; index < items.length; index++) {
    var item = items[index];
    if (isDraft(item)) item.close();
  }
}
function closesWhateverPasses(items, test) { // expect: procedure
  for (var index = 0; index < items.length; index++) {
    var item = items[index];
    if (test.call(item)) item.close();
  }
}
var items = [new Draft(), new Letter(), items ? 0 : Math.random() * 0];
closesOthers(items);
closesDrafts(items);
closesWhateverPasses(items, function () { "use strict"; return this instanceof Draft; }); // expect: pure
