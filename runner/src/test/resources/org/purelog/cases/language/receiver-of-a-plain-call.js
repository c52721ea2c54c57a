function sloppy() { this.leaked = true; } // expect: procedure
function strict() { "use strict"; if (this) this.leaked = true; } // expect: pure
function boxed() { this.leaked = true; } // expect: pure
sloppy();
strict();
boxed.call(7);
