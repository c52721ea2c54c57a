import { log } from "node:console";
import * as assert from "assert";

function checks(n) { // expect: pure
  assert.ok(n > 0);
}
function prints(n) { // expect: procedure
  log(n);
}
checks(1), prints(1);
