var calls = 0;
var settings = { nested: { level: 1 } };
var dated = { inner: { toJSON: function () { return ++calls; } } }; // expect: procedure
function revive(key, value) { calls++; return value; } // expect: procedure
function printsSettings() { return JSON.stringify(settings); } // expect: observer
function printsDated() { return JSON.stringify(dated); } // expect: procedure
function changesParsed(text) { var data = JSON.parse(text); data.list.push(1); return data; } // expect: pure
function parsesReviving(text) { return JSON.parse(text, revive); } // expect: procedure
function onError() { calls++; } // expect: procedure
function parsesBadly(text) { try { JSON.parse(text); } catch (error) { onError(); } } // expect: procedure
printsSettings();
settings.nested.level = 2;
printsSettings();
printsDated();
changesParsed('{"list": []}');
parsesReviving("[1]");
parsesBadly("{");
