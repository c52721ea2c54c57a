const http = require("http");
const zlib = require("zlib");
const fs = require("fs");
const files = require("fs/promises");
const { exec, spawn } = require("child_process");
const { Readable, Transform, Writable, pipeline } = require("stream");
const { promisify } = require("util");

function route(url) { return url.split("?")[0]; } // expect: pure
function shout(chunk) { return chunk.toString().toUpperCase(); } // expect: pure
function failed(code) { return code !== 0; } // expect: pure
function lines(text) { return text.toString().split("\n"); } // expect: pure
function packed(text) { return zlib.gzipSync(text).length; } // expect: pure
function isFolder(path) { return fs.statSync(path).isDirectory(); } // expect: observer
function load(path) { return files.readFile(path, "utf8"); } // expect: observer
function store(path) { return files.writeFile(path, ""); } // expect: procedure
function finished(error) {} // expect: pure

http.createServer((request, response) => { // expect: procedure
  request.on("data", (chunk) => shout(chunk)); // expect: pure
  response.writeHead(200, { "content-type": "text/plain" });
  response.end(route(request.url));
}).listen(0, () => {}); // expect: pure
spawn("ls").on("close", failed);
promisify(exec)("ls").then(({ stdout }) => stdout && lines(stdout)); // expect: pure
packed("a"), isFolder("a"), load("a").then(lines), store("a");

class Upper extends Transform {
  _transform(chunk, encoding, done) { done(null, shout(chunk)); } // expect: procedure
}
const sink = new Writable({
  write(chunk, encoding, done) { done(); }, // expect: procedure
});
pipeline(Readable.from(["a"]), new Upper(), sink, finished);
