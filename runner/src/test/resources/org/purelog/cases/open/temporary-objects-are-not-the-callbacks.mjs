function drain(iterator) { // expect: procedure
  while (!iterator.next().done);
}
export function drainsEither(make, own) { // expect: observer if callbacks are pure
  drain(own ? [1, 2].values() : make());
}
const kept = [1, 2].values();
export function drainsKept(make, own) { // expect: procedure if callbacks are pure
  drain(own ? kept : make());
}
