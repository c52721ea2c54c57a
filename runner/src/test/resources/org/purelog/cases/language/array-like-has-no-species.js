var like = { length: 0, get constructor() { throw new Error("read"); } }; // expect: unreached
function after() {} // expect: pure
Array.prototype.map.call(like, String);
Array.prototype.filter.call(like, String);
Array.prototype.slice.call(like);
Array.prototype.concat.call(like);
after();
