const path = require("node:path");
const fs = require("fs");
const home = new URL("https://example.org/");
function joins(name) { return path.join("a", name); } // expect: pure
function exists(name) { return fs.existsSync(name); } // expect: observer
function saves(name) { fs.writeFileSync(name, ""); } // expect: procedure
function readsVariable() { return process.env.HOME; } // expect: observer
function setsVariable() { process.env.HOME = "/"; } // expect: procedure
function buildsAddress(text) { const url = new URL(text); url.searchParams.set("a", 1); return url.href; } // expect: pure
function changesAddress() { home.searchParams.set("a", 1); } // expect: procedure
function encodes(text) { return new TextDecoder().decode(new TextEncoder().encode(text)); } // expect: pure
function fillsOwnBuffer() { return Buffer.alloc(4).writeUInt32LE(1); } // expect: pure
function writesSliceOf(buffer) { buffer.slice(1).writeUInt8(1); } // expect: procedure
function formatsNumber(value) { return new Intl.NumberFormat("en").format(value); } // expect: pure
function formatsNow() { return new Intl.DateTimeFormat("en").format(); } // expect: observer
function unites(set) { return set.union(new Set([1])).size; } // expect: pure
joins("b"), exists("b"), saves("b"), readsVariable(), setsVariable();
buildsAddress("https://example.org/"), changesAddress(), encodes("a");
fillsOwnBuffer(), writesSliceOf(Buffer.from("ab")), formatsNumber(1), formatsNow(), unites(new Set());
