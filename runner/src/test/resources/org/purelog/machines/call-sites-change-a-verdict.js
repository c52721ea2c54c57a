// with --context 0: procedure
// with --context 1: pure
function apply(action) { return action(); }
function quiet() { return apply(() => 1); } // observed
quiet();
apply(() => console.log(1));
