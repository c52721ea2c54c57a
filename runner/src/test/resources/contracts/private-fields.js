class Stack {
  /** @local */
  #items = [];
  #owner = null;

  /** @local this */
  put(item) { this.#items.push(item); }

  /** @local this */
  flagOwner() {
    this.#owner.flag = true; // both: violation
  }

  adopt(owner) { this.#owner = owner; }
}

class Tall extends Stack {}

/** @fresh */
function filled() {
  const stack = new Tall();
  stack.put(1);
  return stack;
}

const stack = new Stack();
stack.adopt({});
stack.flagOwner();
