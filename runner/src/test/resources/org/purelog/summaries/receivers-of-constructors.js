// A receiver is new only if every call is a construction.
function Point(x) { this.x = x; } // expect: pure
function Base() { this.ready = true; } // expect: procedure
function Derived() { Base.call(this); } // expect: pure
function Holder(table) { this.table = table; this.table.used = true; } // expect: procedure
function sloppy() { this.leaked = 1; } // expect: procedure
function forgetsNew() { sloppy(); } // expect: procedure

new Point(1), new Derived(), new Holder({}), forgetsNew();
