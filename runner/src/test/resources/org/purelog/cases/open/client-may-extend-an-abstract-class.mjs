let made = 0;
export class ByTarget {
  constructor() { if (new.target === ByTarget) throw new TypeError("abstract"); made++; } // expect: procedure
}
export class ByConstructor {
  constructor() { if (this.constructor === ByConstructor) throw new TypeError("abstract"); made++; } // expect: procedure
}
export class Harmless {
  constructor() { if (new.target === Harmless) throw new TypeError("abstract"); this.size = 0; } // expect: pure
}
