import assert from "node:assert";
import helper = require("./parts/whole.cts");

assert.deepStrictEqual([helper(1), require("./parts/whole.cts")(2), typeof __dirname], [2, 3, "string"]);
(function finished() {})();
