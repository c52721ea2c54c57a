var turns = 0;
var counting = { toString: function () { turns++; return "k"; } }; // expect: procedure
var steady = { toString: function () { return "k"; } }; // expect: pure
function looksUpCounting() { return {}[counting]; } // expect: procedure
function looksUpSteady() { return {}[steady]; } // expect: pure
looksUpCounting();
looksUpSteady();
