const state = { before: 0, between: 0, after: 0 };
function writtenBefore() { return state.before; } // expect: pure
function writtenBetween() { return state.between; } // expect: observer
function writtenAfter() { return state.after; } // expect: pure
function absentAtFirst() { return state.added; } // expect: observer
function callsObserver() { return writtenBetween(); } // expect: observer
function ownCounter() { // expect: pure
  let n = 0;
  const get = () => n; // expect: observer
  get();
  n++;
  return get();
}
state.before = 1;
writtenBefore(), callsObserver(), writtenAfter(), absentAtFirst();
state.between = state.added = 1;
writtenBefore(), callsObserver(), writtenAfter(), absentAtFirst();
state.after = 1;
ownCounter();
