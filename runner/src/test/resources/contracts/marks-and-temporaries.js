// A marked call may change an object that only its own expression has.
const registry = [];
const settings = { inner: {} };
const memory = new ArrayBuffer(4);
const stamp = (target) => { target.stamped = true; return target; };
const stampInner = (target) => { target.inner.stamped = true; return target; };
const same = (value) => value;
const nest = (inner) => ({ inner });
const enrol = (item) => { registry.push(item); return item; };
const enrolled = () => enrol({});
class Builder { parts = []; add(part) { this.parts.push(part); return this; } }

/*#__PURE__*/ new Set(['x', settings]);
/*#__PURE__*/ new Map([['k', 1]]);
/*#__PURE__*/ Array.from('ab', (letter) => [letter]);
/*#__PURE__*/ new Promise((resolve) => resolve(1));
/*#__PURE__*/ new Array(3).fill(0);
/*#__PURE__*/ new Float64Array(3).fill(0);
/*#__PURE__*/ new Builder().add(1).add(2);
/*#__PURE__*/ stamp(same({}));
/*#__PURE__*/ stamp(nest(settings));
/*#__PURE__*/ stampInner({ inner: {} });
/*#__PURE__*/ Object.freeze(Object.assign({}, settings));
var Level = /* @__PURE__ */ ((e) => ((e[(e.Low = 0)] = 'Low'), e))(Level || {});

/*#__PURE__*/ stamp(Level || {}); // check: violation
/*#__PURE__*/ stamp(same(settings)); // check: violation
/*#__PURE__*/ stamp.call({}, settings); // check: violation
/*#__PURE__*/ stamp(...[settings]); // check: rejected
/*#__PURE__*/ stamp([settings][0]); // check: rejected
/*#__PURE__*/ stamp(enrol({})); // check: unproved
/*#__PURE__*/ stamp(enrolled()); // check: unproved
/*#__PURE__*/ stampInner(nest(settings)); // check: rejected
/*#__PURE__*/ new Uint8Array(memory).fill(1); // check: rejected

function withLocals() {
  const mine = {};
  let later, both;
  /*#__PURE__*/ stamp(mine); // check: violation
  /*#__PURE__*/ stamp(same(mine)); // check: unproved
  /*#__PURE__*/ stamp((later = {})); // check: unproved
  /*#__PURE__*/ stamp((mine.held = {})); // check: unproved
  /*#__PURE__*/ stamp(((both = {}), registry.push(both), both)); // check: unproved
  /*#__PURE__*/ stampInner({ inner: mine }); // check: unproved
  /*#__PURE__*/ stampInner(nest(mine)); // check: unproved
  /*#__PURE__*/ stamp(nest(mine).inner); // check: unproved
  /*#__PURE__*/ (() => { mine.x = 1; })(); // check: violation
  /*#__PURE__*/ stamp({ inner: mine });
  return [mine, later];
}
withLocals();
