var moving = new Date(0), still = new Date(0);
function year(date) { return date.getUTCFullYear(); } // expect: observer
function stillYear(date) { return date.getUTCFullYear(); } // expect: pure
function advances(date) { date.setUTCFullYear(2000); } // expect: procedure
function advancesCopy(date) { var copy = new Date(date); copy.setUTCDate(2); return copy.toISOString(); } // expect: pure
function today() { return new Date(); } // expect: observer
function fixedDay() { return new Date(2020, 1, 1) - still; } // expect: pure
year(moving);
advances(moving);
year(moving);
stillYear(still);
advancesCopy(still);
today();
fixedDay();
