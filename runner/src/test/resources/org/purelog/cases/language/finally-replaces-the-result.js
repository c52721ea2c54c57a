var shared = {};
function swapsInOld() { try { return {}; } finally { return shared; } } // expect: pure
function swapsInNew() { try { return shared; } finally { return {}; } } // expect: pure
function marksOld() { swapsInOld().done = true; } // expect: procedure
function marksNew() { swapsInNew().done = true; } // expect: pure
marksOld();
marksNew();
