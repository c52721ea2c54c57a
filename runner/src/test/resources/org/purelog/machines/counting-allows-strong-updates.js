// with --store flow --context 0: procedure
// with --heap singleton --context 0: pure
function main() {
  var options = { verbose: true };
  function work() { if (options.verbose) console.log(1); } // observed
  options.verbose = false;
  work();
}
main();
