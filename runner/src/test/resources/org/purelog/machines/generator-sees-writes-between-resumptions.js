// with --heap recency --gc: procedure
let armed = false;
function fire(now) { if (now) console.log(1); } // observed
function* watch() {
  yield;
  fire(armed);
}
const watcher = watch();
watcher.next();
armed = true;
watcher.next();
