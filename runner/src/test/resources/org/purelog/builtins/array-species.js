let made = 0;
class Counted extends Array {
  constructor(length) { super(length); made++; } // expect: procedure
  tag() { return 1; } // expect: pure
}
function slicesSubclass(list) { return list.slice().tag(); } // expect: procedure
function slicesArray(list) { return list.slice(); } // expect: pure
slicesSubclass(new Counted(1));
slicesArray([1]);
