var shared = {};
function raise(value) { throw value; } // expect: pure
function marksOld() { try { raise(shared); } catch (error) { error.seen = true; } } // expect: procedure
function marksNew() { try { raise({}); } catch (error) { error.seen = true; } } // expect: pure
function marksOwnError() { try { null.x; } catch (error) { error.seen = true; } } // expect: pure
marksOld();
marksNew();
marksOwnError();
