const cart = { items: 0 };
const other = { items: 0 };
function isArrow(key) { return key.startsWith("Arrow"); } // expect: pure
function items() { return cart.items; } // expect: observer
function otherItems() { return other.items; } // expect: pure
function make(detail) { return new CustomEvent("add", { detail }); } // expect: pure

class Store extends EventTarget {
  touch() {} // expect: pure
}
const store = new Store();
store.addEventListener("add", (event) => { event.detail.items++, event.target.touch(); }); // expect: procedure
store.addEventListener("never", () => {}); // expect: unreached
items(), otherItems(), store.dispatchEvent(make(cart)), items(), otherItems(), make(other);

document.addEventListener("keydown", (event) => isArrow(event.key)); // expect: observer
document.addEventListener("saved", (event) => event.detail.done()); // expect: procedure
document.dispatchEvent(new CustomEvent("saved", {
  detail: { done() {} }, // expect: pure
}));
