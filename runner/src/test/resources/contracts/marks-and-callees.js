// A bundler drops the callee with the call, and keeps only the arguments of the outermost call.
const events = [];
const shared = { hits: 0, spare: 0 };
let count = 0;
const wrap = (value) => ({ unwrap: () => value });
const announce = (name) => { events.push(name); return 'unwrap'; };
const counted = { get fresh() { shared.hits++; return wrap(0); } };
const quiet = { get fresh() { return wrap(0); } };

/*#__PURE__*/ wrap(count++).unwrap(); // check: violation
/*#__PURE__*/ wrap(shared.hits++).unwrap(); // check: violation
/*#__PURE__*/ wrap(delete shared.spare).unwrap(); // check: violation
/*#__PURE__*/ wrap(announce('inner')).unwrap(); // check: violation
/*#__PURE__*/ wrap(1)[announce('key')](); // check: violation
/*#__PURE__*/ counted.fresh.unwrap(); // check: violation
/*#__PURE__*/ (announce('comma'), wrap)(1); // check: violation
/*#__PURE__*/ wrap(1)?.[announce('chain')]?.(); // check: violation
/*#__PURE__*/ new (announce('class'), Map)(); // check: violation
/*#__PURE__*/ new (class { static made = count++; })(); // check: violation
/*#__PURE__*/ wrap(`${{ toString: () => announce('text') }}`).unwrap(); // check: violation

/*#__PURE__*/ wrap(count++);
/*#__PURE__*/ wrap(1).unwrap(announce('outer'));
/*#__PURE__*/ quiet.fresh.unwrap();
/*#__PURE__*/ wrap({ a: [1, 2], ...shared }).unwrap();
/*#__PURE__*/ wrap(() => count++).unwrap();
/*#__PURE__*/ wrap(shared).unwrap().hits = 1;

function inRegisters() {
  let n = 0, last;
  /*#__PURE__*/ wrap(n++).unwrap(); // check: violation
  /*#__PURE__*/ wrap((last = n)).unwrap(); // check: unproved
  return [n, last];
}
inRegisters();

function* pauses() {
  /*#__PURE__*/ wrap(yield 1).unwrap(); // check: violation
  /*#__PURE__*/ wrap(yield 2);
}
[...pauses()];
