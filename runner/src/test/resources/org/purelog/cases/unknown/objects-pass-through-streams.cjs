const { PassThrough } = require("stream");
const net = require("net");
const record = { seen: 0 };

function seen() { return record.seen; } // expect: observer
function sawChange() {} // expect: pure
function sawOwnError() {} // expect: pure
const refusal = new Error("no");
const stream = new PassThrough({ objectMode: true });
stream.on("data", (item) => item.seen++); // expect: procedure
stream.on("error", (error) => error === refusal && sawOwnError()); // expect: pure
seen(), stream.write(record);
if (seen() > 0) sawChange();
stream.destroy(refusal);

net.createServer((socket) => {
  socket.destroy = function () {}; // expect: pure
});
