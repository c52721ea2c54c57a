// The parts of URL, TextDecoder and Intl that a row cannot describe.

// The parameters of a URL are a view of its state.
function hostSearchParams() {
  hostEnter("URL.prototype.searchParams");
  const parameters = hostObject($builtin("URLSearchParams.prototype"));
  $initSlot(parameters, "owner", this);
  return parameters;
}

function hostSearchParamsConstructor(source) {
  hostEnter("URLSearchParams");
  if (new.target === undefined) throw $error("TypeError", "The constructor requires 'new'");
  if ($isObject(source) && source[$wellKnown("iterator")] !== undefined) {
    iterate(source, (pair) => iterate(pair, (part) => `${part}`));
  } else {
    hostWalk(source, (object) => $any("boolean") && `${object}`);
  }
  return hostObject(new.target.prototype);
}

// A decoder remembers something only after a call that asks for streaming.
function hostDecode(bytes, options) {
  hostEnter("TextDecoder.prototype.decode");
  hostWalk(bytes, doNothing);
  $readState(this);
  if ($isObject(options) && options.stream) $setSlot(this, "streaming", true);
  if ($slot(this, "streaming")) $writeState(this);
  return $any("string");
}

function hostFormatDate(id, inParts, date) {
  hostEnter(id);
  if (date === undefined) $environment(id);
  +date;
  return inParts ? hostData() : $any("string");
}

function hostFormatList(id, inParts, list) {
  hostEnter(id);
  if (list !== undefined) iterableToList(list);
  return inParts ? hostData() : $any("string");
}

function hostSegment(text) {
  hostEnter("Intl.Segmenter.prototype.segment");
  `${text}`;
  return hostObject($builtin("%SegmentsPrototype%"));
}
