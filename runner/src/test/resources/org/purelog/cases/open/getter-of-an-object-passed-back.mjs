export class Shape {
  get area() { // expect: procedure
    return (this.known ??= this.width * this.height);
  }
  get length() { // expect: procedure
    return (this.measured ??= this.width);
  }
  get wide() { // expect: observer
    return this.width > this.height;
  }
  isLarge() { // expect: procedure
    return this.area > 100;
  }
  isLong() { // expect: procedure
    return this.length > 100;
  }
  isTall() { // expect: observer
    return !this.wide;
  }
}

export function ticket() { // expect: pure
  let issued = 0;
  return {
    get number() { // expect: procedure
      return ++issued;
    },
  };
}

export function compare(left, right) { // expect: procedure
  return left.area - right.area;
}
export function show(anyTicket) { // expect: procedure
  return anyTicket.number;
}
export function isEmpty(list) { // expect: observer if callbacks are pure
  return list.length === 0;
}
