var level = 0;
var settings = { level: 1 };
function missesTheObject() { with ({ other: 1 }) level = 2; } // expect: procedure
function hitsOldObject() { with (settings) level = 2; } // expect: procedure
function hitsNewObject() { with ({ level: 1 }) level = 2; } // expect: pure
missesTheObject();
hitsOldObject();
hitsNewObject();
