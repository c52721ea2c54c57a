function exits(way) {
  var log = [], value = "kept";
  outer: for (var i = 0; i < 2; i++) {
    try {
      try {
        if (way === "break") break outer;
        if (way === "continue") continue;
        if (way === "return") return value;
        if (way === "throw") throw "thrown";
      } finally {
        value = "changed";
        log.push("finally");
      }
      log.push("after");
    } catch (error) {
      log.push(error);
    }
  }
  return log;
}
same(exits("break"), "finally");
same(exits("continue"), "finally,finally");
same(exits("return"), "kept");
same(exits("throw"), "finally,thrown,finally,thrown");

// Deep enough that the innermost blocks share one copy.
function deep(way) {
  for (var i = 0; i < 1; i++) {
    try {} finally { try {} finally { try {} finally { try {} finally { try {} finally {
      try {
        if (way === 0) return "returned";
        if (way === 1) break;
        if (way === 2) throw new RangeError();
      } finally {
        i = 10;
      }
      i = 20;
    } } } } }
  }
  return i;
}
same([deep(0), deep(1), deep(3)], "returned,10,21");
throws(RangeError, () => deep(2));
