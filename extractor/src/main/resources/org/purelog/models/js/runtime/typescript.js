// What TypeScript and JSX need when they run, but for decorators.

// A member of an enum whose value is not constant. A number also leads back to the name.
function addEnumMember(object, name, value) {
  object[name] = value;
  if (typeof value !== "string") object[value] = name;
}

// A name of CommonJS in a module, which has it only if it is compiled to CommonJS or bundled.
function valueOrUndefined(value) {
  return $exact() || $any("boolean") ? value : undefined;
}

// React looks for a ref in the element up to version 18, and in its props since.
function withElementRef(element) {
  element.ref = element.props.ref;
  return element;
}
