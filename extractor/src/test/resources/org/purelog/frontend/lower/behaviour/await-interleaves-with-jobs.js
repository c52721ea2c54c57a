var log = [];
async function* numbers() {
  try {
    yield 1;
    yield* [Promise.resolve(2), 3];
  } finally {
    log.push("closed");
  }
}
async function main() {
  log.push("start");
  try {
    await Promise.reject("rejected");
  } catch (reason) {
    log.push(reason);
  }
  for await (const number of numbers()) {
    log.push(number);
    if (number === 2) break;
  }
}
main();
log.push("sync");
(async (a = missing) => {})().catch((error) => log.push(error.name));
setTimeout(() => same(log, "start,sync,rejected,ReferenceError,1,2,closed"));
