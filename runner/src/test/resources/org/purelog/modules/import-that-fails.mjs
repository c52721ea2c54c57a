const failures = [];
function onUnlinked() { // expect: procedure
  failures.push("unlinked");
}
function onBroken() { // expect: procedure
  failures.push("broken");
}
import("./lib/unlinked.mjs").catch(onUnlinked);
import("./lib/broken.cjs").catch(onBroken);
