var log = [];
function* inner() {
  try {
    log.push(yield 1);
    yield 2;
  } finally {
    log.push("cleanup");
  }
}
function* outer() {
  try {
    yield* inner();
  } catch (error) {
    yield error;
  }
}
var generator = outer();
same([generator.next().value, generator.next("sent").value, generator.throw("up").value], "1,2,up");
same([generator.return(3).value, generator.next().done], "3,true");
same(log, "sent,cleanup");
