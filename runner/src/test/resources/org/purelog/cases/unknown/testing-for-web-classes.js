function isUpload(value) { // expect: pure
  return typeof Blob !== "undefined" && value instanceof Blob;
}
function isWidget(value) { // expect: pure
  return typeof HTMLElement === "function" && value instanceof HTMLElement;
}
function wrap(text) { // expect: pure
  return new Blob([text]);
}
function sawUpload() {} // expect: pure
function sawWidget() {} // expect: unreached

class Source extends EventTarget {
  dispatchEvent() {} // expect: pure or higher
}

isUpload({});
if (isWidget([])) sawWidget();
if (wrap("a") instanceof Blob) sawUpload();
new Source().dispatchEvent();
