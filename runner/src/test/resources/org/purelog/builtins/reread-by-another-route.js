// The first read is by one key or root, and the second by another.
var flags = [1], box = { value: 1 };
function scans() { for (var index = 0; index < 2; index++) if (flags[index]) return; } // expect: observer
function reads(other) { return (other || box).value; } // expect: observer
scans();
flags[0] = 0;
scans();
reads(box);
box.value = 2;
reads();
