// with --heap recency --gc: procedure
function descend() { descend(); }
function guarded() { try { descend(); } catch { console.log(1); } } // observed
guarded();
