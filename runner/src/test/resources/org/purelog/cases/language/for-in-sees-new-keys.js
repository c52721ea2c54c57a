var grown = { a: 1 };
var updated = { a: 1 };
function listsGrown() { for (var key in grown); } // expect: observer
function listsUpdated() { return Object.keys(updated); } // expect: pure or higher
function passesEmpty() { for (var key in {}); after(); } // expect: pure
function after() {} // expect: pure
listsGrown();
listsUpdated();
grown.b = 2;
updated.a = 2;
listsGrown();
listsUpdated();
passesEmpty();
