// A helper's verdict on a value holds for that sort of value, though the caller gets several sorts.
var listed = { count: 0 };
function isList(value) { return Array.isArray(value); } // expect: pure
function tallyLists(value) { if (isList(value)) value.owner.count++; } // expect: procedure
function tallyOwn(value) { if (isList(value)) value.owner.count++; } // expect: procedure
function each(values, visit) { for (var i = 0; i < values.length; i++) visit(values[i]); } // expect: procedure
function withOldList() { // expect: procedure
  var list = [];
  list.owner = listed;
  each([list, { owner: { count: 0 } }], tallyLists);
}
function withOldRecord() { // expect: pure
  var list = [];
  list.owner = { count: 0 };
  each([list, { owner: listed }], tallyOwn);
}
for (var round = 0; round < 2; round++) {
  withOldList();
  withOldRecord();
}
