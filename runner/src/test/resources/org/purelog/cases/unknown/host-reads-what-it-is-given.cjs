const fs = require("fs");
const { inspect } = require("util");
let reads = 0;

class Style {
  get currency() { return reads++, "EUR"; } // expect: procedure
}
class Mode {
  get mode() { return 0o600; } // expect: pure
}
class Tagged {
  get [Symbol.toStringTag]() { return "Tagged"; } // expect: pure
  get ordinary() { return reads++; } // expect: unreached
}
const inner = {
  [inspect.custom]() { return `read ${reads++} times`; }, // expect: procedure
};
const outer = {
  [inspect.custom]() { return { inner }; }, // expect: pure
};
const locale = {
  toString() { return "tr"; }, // expect: pure
};

function money(options) { return new Intl.NumberFormat("en", options); } // expect: procedure
function plainMoney() { return new Intl.NumberFormat("en", { style: "percent" }); } // expect: pure
function shows(value) { return inspect(value); } // expect: procedure
function creates(file) { return fs.readFileSync(file, { flag: "a+" }); } // expect: procedure
function loads(file) { return fs.readFileSync(file, { encoding: "utf8" }); } // expect: observer

money(new Style()), plainMoney(), shows(outer), creates("a"), loads("a");
fs.writeFileSync("a", "", new Mode());
console.log({ list: [new Tagged()] });
"I".toLocaleLowerCase([locale]);
