function peekEarly(item) { return item.size; } // expect: observer
function peekLate(item) { return item.size; } // expect: pure
function Early() { peekEarly(this); this.size = 1; } // expect: pure
function Late() { this.size = 1; peekLate(this); } // expect: pure
for (var round = 0; round < 2; round++) {
  peekEarly(new Early());
  peekLate(new Late());
}
