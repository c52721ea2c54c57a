// A job does not change the class of the call that queues it, but counts against each promise.
const seen = [];
const failed = Promise.reject(new Error('expected'));
const done = Promise.resolve();

/** @nosideeffects */
function remember(item) {
  done.then(() => { seen.push(item); }); // check: violation, modular: rejected
}

/** @nosideeffects */
function stampLater(item) {
  return done.then(() => item).then((same) => { same.stamped = true; }); // check: rejected, modular: rejected
}

/** @nosideeffects */
function complain(promise) {
  promise.catch((error) => console.error(error)); // check: rejected, modular: rejected
}

/** @pure */
function timeLater() {
  return Promise.resolve().then(() => Date.now()); // check: violation, modular: rejected
}

/** @nosideeffects */
function twice(item) {
  return Promise.resolve(item).then((value) => [value, value]); // modular: rejected
}

/** @nosideeffects */
function fillLater() {
  const box = {};
  return done.then(() => { box.full = true; return box; }); // modular: rejected
}

/*#__PURE__*/ Promise.resolve().then(() => seen.push(1)); // check: violation
/*#__PURE__*/ Promise.resolve().then(() => done).finally(() => console.log('over')); // check: violation
/*#__PURE__*/ Promise.resolve({ then() { seen.pop(); } }); // check: violation
/*#__PURE__*/ failed.catch(() => {}); // check: unproved
/*#__PURE__*/ Promise.resolve(1).then((n) => n + 1);
