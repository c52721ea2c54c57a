const fallback = { n: 0 };
function takesDefault({ item = fallback }) { item.n++; } // expect: procedure
function makesDefault(item = { n: 0 }) { item.n++; } // expect: pure
function writesThroughRest({ ...copy }) { copy.inner.n++; } // expect: procedure
function writesRest({ ...copy }) { copy.inner = null; } // expect: pure
takesDefault({});
makesDefault();
writesThroughRest({ inner: fallback });
writesRest({ inner: fallback });
