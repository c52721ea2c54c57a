// Regular expressions with real values. Only the concrete machine comes here.

// Matches at or, without the sticky flag, after an index. Gives null, or a List of the start and
// end of the match and of each group, -1 where it is unset.
function exactExec(source, flags, text, index) {
  const encoded = $compute("RegExp.match", "string|null", undefined, source, flags, text, index);
  if (encoded === null) {
    return null;
  }
  const offsets = $create("List", null);
  for (let i = 0; 2 * i < encoded.length; i++) {
    offsets[i] = $compute("RegExp.offset", "number", undefined, encoded, i);
  }
  return offsets;
}

// A List with the name of each group or undefined, where 0 is the whole match. A pattern that is
// not valid throws a SyntaxError.
function exactGroupNames(source, flags) {
  const count = $compute("RegExp.groupCount", "number", undefined, source, flags);
  const names = $create("List", null);
  names[0] = undefined;
  for (let i = 1; i <= count; i++) {
    names[i] = $compute("RegExp.groupName", "string|undefined", undefined, source, flags, i);
  }
  return names;
}
