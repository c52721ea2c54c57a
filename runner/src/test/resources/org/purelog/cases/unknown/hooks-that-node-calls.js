let captured = "";
const write = process.stdout.write;
process.stdout.write = function (text) { // expect: procedure
  captured += text;
};
console.log("a line");
process.stdout.write = write;

console.time({
  toString() { // expect: pure
    return "label";
  },
});

function sawFrame() {} // expect: pure
Error.prepareStackTrace = (error, frames) => frames; // expect: pure
if (new Error().stack[0].getFileName()) sawFrame();
