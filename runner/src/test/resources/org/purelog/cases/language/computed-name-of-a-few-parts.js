// A name that is put together from a few constants selects only those methods.
var log = [];
var handlers = {
  onOpen: function () {}, // expect: pure
  onClose: function () {}, // expect: pure
  onError: function () { log.push("error"); } // expect: procedure
};
function quiet(opening) { handlers["on" + (opening ? "Open" : "Close")](); } // expect: pure
function loud(opening) { handlers["on" + (opening ? "Open" : "Error")](); } // expect: procedure
for (var i = 0; i < 2; i++) {
  quiet(i === 0);
  loud(i === 0);
}
