// What a bundler gives for a file that holds no code.

// An object that may have the value under any key.
function moduleTable(value) {
  const table = {};
  $defineData(table, $any("string"), value, true, true, true);
  return table;
}

// Loading a style sheet changes the page. It gives its class names, or else its text or address.
function moduleStyleSheet() {
  $output("a style sheet");
  if ($exact()) {
    return {};
  }
  return $any("boolean") ? $any("string") : moduleTable($any("string"));
}

// An image gives its address, or an object with that and its size.
function moduleMedia() {
  if ($exact()) {
    return "";
  }
  return $any("boolean") ? $any("string") : moduleTable($any("string|number"));
}
