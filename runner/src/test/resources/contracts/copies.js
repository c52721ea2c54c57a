// A shallow copy is new, but what its @local fields hold is not.
const template = {
  /** @local */
  rows: [],
};

/** @nosideeffects */
function ofALiteral() { ({ rows: [] }).rows.push(1); }

/** @nosideeffects */
function ofASpread() {
  ({ ...template }).rows.push(1); // both: violation
}

/** @nosideeffects */
function ofAnAssignment() {
  Object.assign({}, template).rows.push(1); // check: rejected, modular: violation
}

/** @nosideeffects */
function ofAnHeir() {
  ({ __proto__: template }).rows.push(1); // both: violation
}

/** @nosideeffects */
function foldsIntoItsOwn() {
  return [1, 2].reduce((all, item) => { all.push(item); return all; }, []);
}

/** @nosideeffects */
function foldsIntoAnother(start) {
  return [1, 2].reduce((all, item) => { all.last = item; return all; }, start); // both: violation
}

/** @nosideeffects */
function forwards(list) {
  Array.prototype.slice.call(list).reverse();
  Array.prototype.reverse.call(list); // both: violation
}
