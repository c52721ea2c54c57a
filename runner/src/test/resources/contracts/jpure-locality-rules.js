// What a local method may assign, the first invariant, and the law of locality.
class TypedList {
  /** @local this */
  constructor(type, size) {
    this.length = 0;
    /** @local */
    this.data = new Array(size);
    this.type = type;
  }

  /** @local this */
  copyFrom(other) {
    this.length = other.length;
    this.type = other.type;
    this.data = new Array(other.length);
    for (let i = 0; i !== this.length; ++i) this.data[i] = other.data[i];
  }

  /** @local this */
  renameType() {
    this.type.name = 'other'; // both: violation
  }

  /** @local this */
  touchElement() {
    this.data[0].seen = true; // both: violation
  }
}

class Borrower {
  constructor(data) {
    this.data = data; // both: violation
  }
}

/** @local second */
function clear(first, second) { second.field = first.field; }

/** @nosideeffects */
function aliased() {
  const both = {};
  clear(both, both);
}

/** @local first */
function wrongParameter(first, second) {
  clear(first, second); // both: violation
}

new Borrower([]);
