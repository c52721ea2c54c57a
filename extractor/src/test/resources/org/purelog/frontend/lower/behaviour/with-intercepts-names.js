(function () {
  var a = "local", b = "local";
  var object = { a: 1, b: 2, self() { return this; }, [Symbol.unscopables]: { b: true } };
  with (object) {
    var a = 3;
    same([b, self() === object], "local,true");
    var later = () => a;
  }
  same([a, object.a, later()], "local,3,3");
  delete object.a;
  same(later(), "local");
})();

var vanishing = { gone: 1, get [Symbol.unscopables]() { delete this.gone; } };
with (vanishing) throws(ReferenceError, function () { "use strict"; return gone; });
