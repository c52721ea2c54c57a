var log = [];
var watched = { set value(next) { log.push(next); } }; // expect: procedure
var plain = { value: 0 };
function throughSetter() { Object.create(watched).value = 1; } // expect: procedure
function shadows() { Object.create(plain).value = 1; } // expect: pure
throughSetter();
shadows();
