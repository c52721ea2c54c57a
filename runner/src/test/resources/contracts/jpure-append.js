// JPure's second problem: a builder changes its array, which is in its locality.
/** @local target */
function getChars(text, target, at) {
  for (let i = 0; i < text.length; i++) target[at++] = text[i];
}

class Builder {
  /** @local */
  data = [];
  count = 0;

  /** @local this */
  ensureCapacity(size) {
    const larger = new Array(size);
    for (let i = 0; i < this.count; i++) larger[i] = this.data[i];
    this.data = larger;
  }

  /** @local this */
  append(text) {
    this.ensureCapacity(this.count + text.length);
    getChars(text, this.data, this.count);
    this.count += text.length;
    return this;
  }

  /** @pure */
  toString() { return this.data.join(''); }
}

/** @nosideeffects */
function greet(name) {
  const builder = new Builder();
  builder.append(name);
  builder.append('Hello');
  return builder.toString();
}

/** @nosideeffects */
function greetInto(builder) {
  builder.append('Hello'); // both: violation
}

// Without @local on the field, the array is outside the builder's locality.
class Leaky {
  letters = [];

  /** @local this */
  put(text) {
    getChars(text, this.letters, 0); // both: violation
  }
}

greetInto(new Builder());
