same((function (a) { a = 2; return arguments[0]; })(1), 2);
same((function (a) { [].reverse.call(arguments); return a; })(1, 2), 2);
same((function (a) { const read = () => a; arguments[0] = 2; return read(); })(1), 2);
same((function (a, b) { b = 2; return arguments[1]; })(1), undefined);
same((function (a) { delete arguments[0]; a = 2; return arguments[0]; })(1), undefined);
same((function (a) { "use strict"; arguments[0] = 2; return a; })(1), 1);
same((function (a = 0) { a = 2; return arguments[0]; })(1), 1);
same((function (a) { arguments[0] = 2; Object.freeze(arguments); return [a, (a = 3, a)]; })(1), "2,3");
