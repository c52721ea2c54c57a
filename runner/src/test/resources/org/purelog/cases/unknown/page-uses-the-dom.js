function square(n) { return n * n; } // expect: pure
function isArrow(key) { return key.startsWith("Arrow"); } // expect: pure
function isBlank(text) { return text.trim() === ""; } // expect: pure
function classesOf(text) { return text.split(" "); } // expect: pure
function total(items) { return items.reduce((sum, item) => sum + item.price, 0); } // expect: pure
function area() { const box = document.body.getBoundingClientRect(); return box.width * box.height; } // expect: observer
function hasPage() { return typeof document !== "undefined"; } // expect: pure
function address() { return location.href + navigator.language; } // expect: observer
function saved() { return JSON.parse(localStorage.getItem("best")); } // expect: observer
function labels() { return Array.from(document.querySelectorAll("li"), (item) => item.dataset.label); } // expect: observer
function colour(node) { return getComputedStyle(node).color; } // expect: observer
function save() { localStorage.best = 1; } // expect: procedure
function hide(node) { node.style.display = "none"; } // expect: procedure
function reset(form) { form.value.focus(); } // expect: procedure
function navigate() { location = "/next"; } // expect: procedure

const canvas = document.getElementById("board");
function frame(time) { // expect: procedure
  canvas.getContext("2d").fillRect(0, 0, square(time), square(canvas.width));
  window.requestAnimationFrame(frame);
}
requestAnimationFrame(frame);
window.addEventListener("keydown", (event) => isArrow(event.key)); // expect: observer
canvas.onclick = (event) => square(event.clientX) + classesOf(event.target.className); // expect: observer
document.addEventListener("input", { handleEvent(event) { isBlank(event.target.value); } }); // expect: observer
onload = function () { // expect: procedure
  fetch("/cart").then((response) => response.json()).then(total);
};
new ResizeObserver((entries) => square(entries[0].contentRect.width)).observe(canvas); // expect: observer
area(), hasPage(), address(), saved(), labels(), colour(canvas), save(), hide(canvas), navigate();
reset(document.forms[0]);
