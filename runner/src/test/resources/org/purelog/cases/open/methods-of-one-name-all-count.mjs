// A client's object may be any of the library's, so each method of the name counts.
export class Square {
  area() { return 1; } // expect: pure
  grow() { return new Square(); } // expect: pure
}
export class Blob {
  area() { return 2; } // expect: pure
  grow() { this.size = 2; } // expect: procedure
}
export function measures(shape) { return shape.area(); } // expect: observer if callbacks are pure
export function grows(shape) { return shape.grow(); } // expect: procedure if callbacks are pure
