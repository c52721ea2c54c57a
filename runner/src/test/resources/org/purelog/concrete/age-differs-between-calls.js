function set(target) { target.x = 1; } // expect: procedure
function setNew() { set({}); } // expect: pure
function setEither(old) { set({}); if (old) set(old); } // expect: procedure
function never() {} // expect: unreached
setNew();
setEither(null);
setEither({});
