var log = [];
var resource = (name) => ({ [Symbol.dispose]() { log.push(name); } });
(function () {
  using a = resource("a"), none = null, b = resource("b");
  return log.push("body");
})();
same(log, "body,b,a");
try {
  using failing = { [Symbol.dispose]() { throw "second"; } };
  throw "first";
} catch (error) {
  same([error.error, error.suppressed], "second,first");
}
