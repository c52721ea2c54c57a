function square(n) { return n * n; } // expect: pure
function sawTag() {} // expect: pure
function sawTarget() {} // expect: pure
function sawList() {} // expect: pure
let removals = 0;

// Neither another script's function nor a polyfill gets hold of the page's own globals.
window.track("opened");
if (!("remove" in document.body)) {
  Element.prototype.remove = function () { // expect: procedure
    removals++;
    return this;
  };
}
document.body.remove();
square(2);

if (Object.prototype.toString.call(document.body) === "[object HTMLBodyElement]") sawTag();
if (window instanceof EventTarget) sawTarget();
if (navigator.languages === navigator.languages) sawList();
