// Several built-in methods are loaded by name and called later, so one hook calls them all.
function method(list, grows) { // expect: observer
  return grows ? list.push : list.pop;
}

export function change(list, grows) { // expect: procedure if callbacks are pure
  return method(list, grows).call(list, 1);
}

export function size(list) { // expect: observer
  return list.length;
}
