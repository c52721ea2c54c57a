exports.early = (list) => list.push(1);
exports.pong = require("./pong.cjs");
exports.late = (list) => list.length;
