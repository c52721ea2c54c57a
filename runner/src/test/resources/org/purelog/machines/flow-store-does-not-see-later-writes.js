// It stays an observer: the rules order reads and writes by calls, not by stores.
// with --store global --context 0: procedure
// with --store flow --context 0: observer
function main() {
  var options = { verbose: false };
  function work() { if (options.verbose) console.log(1); } // observed
  work();
  options.verbose = true;
}
main();
