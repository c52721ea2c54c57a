const { basename } = require("path");
const assert = require("assert");
const fs = require("fs");
const ledger = { total: 0 };
let failures = 0;

function byCode() { try { basename(1); } catch (error) { if (error.code === "ERR_INVALID_ARG_TYPE") failures++; } } // expect: procedure
function byName() { try { btoa("€"); } catch (error) { if (error.name === "InvalidCharacterError") failures++; } } // expect: procedure
function byClass() { try { btoa("€"); } catch (error) { if (error instanceof DOMException) failures++; } } // expect: procedure
function byDetail() { try { fs.accessSync("a"); } catch (error) { if (error.info?.errno === 2) failures++; } } // expect: procedure
function byTimer() { try { setTimeout(1); } catch (error) { if (error.code) sawCode(); } } // expect: pure
function sawCode() {} // expect: pure
function throughError() { try { assert.strictEqual(1, ledger); } catch (error) { error.expected.total++; } } // expect: procedure
function labels() { try { basename(1); } catch (error) { error.message += "!"; return error.code; } } // expect: pure

byCode(), byName(), byClass(), byDetail(), byTimer(), throughError(), labels();
