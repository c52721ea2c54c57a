// param: name=total
let total = 0;
const report = { total: 0, other: 0 };
const unrelated = {};
function variable() { total++; } // expect: variable | variable | total
function property() { report.total = 1; } // expect: property | property | total
function builtin() { Object.assign(report, { total: 2 }); } // expect: builtin | property | total | Object.assign
function computed(key) { report[key] = 3; } // expect: computed | computed key | total
function elsewhere(key) { unrelated[key] = 4; report.other = total; }
variable(); property(); builtin(); computed(Date()); elsewhere(Date());
