const ping = require("./ping.cjs");
module.exports = { chosen: ping.late || ping.early };
