let made = 0;
const registry = {};

function quiet(x) { return { x }; }
function counting() { return made++; }
function tag(target) { target.tagged = true; return target; }
function tagInner(target) { target.inner.tagged = true; return target; }
class Point { constructor() { this.x = 0; } }
class Loud { constructor() { console.log('made'); } }

const a = /*#__PURE__*/ quiet(1);
const b = /*#__PURE__*/ counting(); // check: violation
const c = /* @__PURE__ */ new Point();
const d = /*#__PURE__*/ new Loud(); // check: violation
const argumentsAreNotCovered = /*#__PURE__*/ quiet(counting());
const e = /*#__PURE__*/ tag({});
const f = /*#__PURE__*/ tag(registry); // check: violation
const g = /*#__PURE__*/ tagInner({ inner: registry }); // check: unproved
const h = /*#__PURE__*/ Object.freeze([1, 2]);
const i = /*#__PURE__*/ Object.assign(function () {}, { a: 1 });
const j = /*#__PURE__*/ (function () { function Own() {} Own.prototype.x = 1; return Own; })();
const k = /*#__PURE__*/ (() => { registry.k = 1; })(); // check: violation
const l = /*#__PURE__*/ Date.now();

function neverRuns() {
  return /*#__PURE__*/ counting(); // check: unproved
}

/*#__NO_SIDE_EFFECTS__*/
function honest(x) { return [x]; }

/* @__NO_SIDE_EFFECTS__ */
const dishonest = x => {
  registry.last = x; // both: violation
};

const m = /*#__PURE__*/ somethingOfTheHost(); // check: unproved
