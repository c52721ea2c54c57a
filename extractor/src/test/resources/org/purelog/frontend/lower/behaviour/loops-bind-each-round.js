(function () {
  var made = [], head;
  for (let i = 0, first = () => i; i < 3; i++) {
    head = first;
    made.push(() => i);
  }
  for (const key in { a: 1, b: 2 }) made.push(() => key);
  for (var shared of [7, 8]) made.push(() => shared);
  same(made.map((fn) => fn()), "0,1,2,a,b,8,8");
  same(head(), 0);

  var object = Object.create({ inherited: 1, hidden: 1 }, { hidden: { value: 2 } }), keys = [];
  object.own = object.deleted = 1;
  for (var name in object) {
    keys.push(name);
    delete object.own;
  }
  same(keys, "deleted,inherited");
})();
