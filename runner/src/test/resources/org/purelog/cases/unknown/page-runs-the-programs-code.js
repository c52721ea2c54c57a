let clicks = 0;
function count() { return clicks; } // expect: observer
function sawClick() {} // expect: pure
function sawOther() {} // expect: pure
function sawSame() {} // expect: pure
function sawControl() {} // expect: pure
function sawReason() {} // expect: pure

// A listener runs during the call that causes its event.
const button = document.querySelector("button");
button.addEventListener("click", () => clicks++); // expect: procedure
count();
button.click();
if (count() > 0) sawClick();

if (button === document.activeElement) sawSame();
else sawOther();
if (document.forms[0].title.value) sawControl();

class Counter extends HTMLElement {
  connectedCallback() { clicks++; } // expect: procedure
  get value() { return clicks++; } // expect: procedure
}
customElements.define("x-counter", Counter);
function valueOf(node) { return node.value; } // expect: procedure
valueOf(document.querySelector("x-counter"));

Element.prototype.flash = function () {}; // expect: pure

const controller = new AbortController();
fetch("/a", { signal: controller.signal }).catch((reason) => reason === "late" && sawReason());
controller.abort("late");
