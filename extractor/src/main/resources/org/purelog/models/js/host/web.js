// The parts of URL, TextDecoder and Intl that a row cannot describe.

// The parameters of a URL are a view of its state, and are as old as it is.
function urlAddParameters(url) {
  const parameters = $create("HostObject", $builtin("URLSearchParams.prototype"));
  $initSlot(parameters, "owner", url);
  $initSlot(url, "parameters", parameters);
}

function hostSearchParams() {
  hostEnter("URL.prototype.searchParams");
  return $slot(this, "parameters");
}

function hostExceptionConstructor(message, options) {
  if (new.target === undefined) throw $error("TypeError", "The constructor requires 'new'");
  const error = newError(new.target.prototype, message === undefined ? "" : `${message}`);
  const name = $isObject(options) ? options.name : options;
  $defineData(error, "name", name === undefined ? "Error" : `${name}`, true, false, true);
  $defineData(error, "code", $exact() ? 0 : $any("number"), true, false, true);
  if ($isObject(options)) $defineData(error, "cause", options.cause, true, false, true);
  return error;
}

function hostSearchParamsConstructor(source) {
  hostEnter("URLSearchParams");
  if (new.target === undefined) throw $error("TypeError", "The constructor requires 'new'");
  if ($isObject(source) && source[$wellKnown("iterator")] !== undefined) {
    iterate(source, (pair) => iterate(pair, (part) => `${part}`));
  } else {
    hostRead(source);
  }
  return hostObject(new.target.prototype);
}

// A decoder remembers something only after a call that asks for streaming.
function hostDecode(bytes, options) {
  hostEnter("TextDecoder.prototype.decode");
  hostRead(bytes);
  $readState(this);
  if ($isObject(options) && options.stream) $setSlot(this, "streaming", true);
  if ($slot(this, "streaming")) $writeState(this);
  return $any("string");
}

function hostFormatDate(id, inParts, date) {
  hostEnter(id);
  if (date === undefined) $environment(id);
  if ($isObject(date)) +date;
  return inParts ? hostData() : $any("string");
}

function hostFormatList(id, inParts, list) {
  hostEnter(id);
  if ($isObject(list)) (iterableToList(list), hostRead(list));
  return inParts ? hostData() : $any("string");
}

function hostSegment(text) {
  hostEnter("Intl.Segmenter.prototype.segment");
  `${text}`;
  return hostObject($builtin("%SegmentsPrototype%"));
}
