(function (parameter) {
  same(typeof inBlock, "undefined");
  { same(inBlock(), 1); function inBlock() { return 1; } }
  same(inBlock(), 1);
  if (true) function inArm() {}
  same(typeof inArm, "function");
  let blocked = 2;
  { function blocked() {} function parameter() {} }
  same([blocked, parameter], "2,3");
})(3);
