var calls = 0;
var settings = {
  quiet: { run: function () {} }, // expect: pure
  loud: { run: function () { calls++; } }, // expect: procedure
  twice: function (value) { return value * 2; }, // expect: pure
  count: function () { return ++calls; }, // expect: procedure
};
function isFunction(value) { return typeof value === "function"; } // expect: pure
function Configured(options) { // expect: pure
  for (var name in options) {
    var option = options[name];
    if (isFunction(option)) this[name] = option;
    else this["_" + name] = option;
  }
}
function renameForEver(table) { // expect: procedure
  for (var name in table) table[name + "_"] = table[name];
}
var configured = new Configured(settings);
function runsQuiet() { configured._quiet.run(); return configured.twice(1); } // expect: pure
function runsLoud() { configured._loud.run(); } // expect: procedure
function counts() { return configured.count(); } // expect: procedure
var table = { a: settings.count };
function callsRenamed() { return table.a__(); } // expect: procedure
runsQuiet();
runsLoud();
counts();
renameForEver(table);
renameForEver(table);
callsRenamed();
