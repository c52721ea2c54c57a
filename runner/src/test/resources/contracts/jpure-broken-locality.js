// JPure's example of a broken second invariant: a fresh link comes to hold an old one.
class Link {
  /** @local */
  next = null;

  /** @local this */
  setNext(link) {
    this.next = link; // both: violation
  }

  /** @fresh */
  create() {
    const copy = new Link();
    copy.setNext(this.next);
    copy.next.setNext(null); // check: violation
    return copy;
  }
}

const first = new Link();
first.setNext(new Link());
first.create();
