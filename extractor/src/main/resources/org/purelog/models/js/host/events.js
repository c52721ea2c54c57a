// EventTarget and its events. The program's own targets and events are of kind Holder, and keep
// their listeners or their data in the slot "items". The host's listeners may run at any time.

function newHolder(prototype) {
  const holder = $create("Holder", prototype);
  $initSlot(holder, "items", newList());
  return holder;
}

function holderConstructor(id) {
  hostEnter(id);
  if (new.target === undefined) throw hostError();
  return newHolder(new.target.prototype);
}

// The global object of a page is a target too, though the tables do not link it so.
function webIsTarget(value) {
  if (value === $builtin("globalThis") && this === $builtin("EventTarget")) return $any("boolean");
  return ordinaryHasInstance(this, value);
}

function webEventConstructor(id, type, fields) {
  hostEnter(id);
  if (new.target === undefined) throw hostError();
  const event = newHolder(new.target.prototype);
  $initSlot(event, "type", `${type}`);
  if (!$isObject(fields)) return event;
  // A custom event has only flags and a detail, which it does not look into.
  if (id !== "Window.CustomEvent") hostRead(fields);
  $slot(event, "items")[$any("number")] = fields[$any("string")];
  return event;
}

// A field that may hold any value.
function webEventField(id) {
  hostEnter(id);
  if ($kind(this) !== "Holder") return ($environment(id), hostAny());
  $readState(this);
  return $any("boolean") ? $slot(this, "items")[$any("number")] : $any("null|boolean|number|string");
}

function webEventTarget(id) {
  hostEnter(id);
  if ($kind(this) === "Holder") {
    $readState(this);
    const target = $slot(this, "target");
    if (!$slot(target, "node") || $any("boolean")) return $any("boolean") ? target : null;
  }
  $environment(id);
  if ($slot(this, "elsewhere")) return hostAny();
  return $any("boolean") ? $builtin("%Node%") : $any("boolean") ? $builtin("%Hyperlink%") : null;
}

function webEventPath(id) {
  const target = $call(webEventTarget, this, id);
  return hostArray($any("boolean") && $slot(target, "node") ? $builtin("globalThis") : target);
}

function webSentEvent() {
  return $builtin("%SentEvents%")[$any("string")];
}

function webAddListener(id, type, listener, options) {
  hostEnter(id);
  const target = this ?? $builtin("globalThis");
  const name = `${type}`;
  if (typeof listener === "object") listener?.handleEvent;
  if ($isObject(options)) hostRead(options);
  const deliver = (event) => {
    // The options may say that the listener is removed after its first event.
    if ($isObject(options)) $writeState(target);
    if (typeof listener === "function") $call(listener, target, event);
    else listener?.handleEvent(event);
  };
  if ($isOutside(target)) return $unknown(id, target, listener);
  if ($kind(target) !== "Holder") return ($output(id), webListen(target, name, deliver));
  $writeState(target);
  $slot(target, "items")[$any("number")] = (sent, event) => sent === name && deliver(event);
}

function webRemoveListener(id, type, listener, options) {
  hostEnter(id);
  `${type}`;
  if (typeof listener === "object") listener?.handleEvent;
  if ($isObject(options)) hostRead(options);
  if ($kind(this) === "Holder") $writeState(this);
  else $output(id);
}

// The setter of a property such as `onclick`, whose name comes as "set onclick".
function webSetHandler(id, name, handler) {
  hostEnter(id);
  $output(id);
  if (typeof handler !== "function") return;
  const target = this;
  const type = $compute("String.prototype.slice", "string", name, 6);
  webListen(target, type, (event) => {
    if (type !== "error" || $slot(target, "node") || $any("boolean")) return $call(handler, target, event);
    return $call(handler, target, $any("string"), $any("string"), $any("number"), $any("number"), hostAny());
  });
}

function webListen(target, type, deliver) {
  hostListen(() => {
    const sent = $builtin("%SentEvents%")[type];
    if ($isObject(sent) && $any("boolean")) return deliver(sent);
    return deliver($slot(target, "node") || $any("boolean") ? $builtin("%Event%") : $builtin("%OtherEvent%"));
  });
}

function webDispatch(id, event) {
  hostEnter(id);
  const target = this ?? $builtin("globalThis");
  if ($kind(event) !== "Holder" && $kind(event) !== "Host" && !$isOutside(event)) hostCheck(event);
  if (!$isObject(event)) throw hostError();
  $writeState(event);
  $setSlot(event, "target", target);
  const type = $slot(event, "type") ?? $any("string");
  if ($kind(target) === "Holder" && !$isOutside(target)) {
    $readState(target);
    while ($any("boolean")) {
      try {
        $slot(target, "items")[$any("number")]?.(type, event);
      } catch {
        $output(id);
      }
    }
  } else {
    // Other scripts of the page may listen too.
    $output(id);
    if ($any("boolean")) $builtin("%SentEvents%")[type] = event;
    $unknown(id, event);
    hostReact();
  }
  return $any("boolean");
}

// What is aborted later fails with the reason.
function webAbort(id, reason) {
  hostEnter(id);
  $output(id);
  hostKeep(id, reason);
  hostMayFailWith(reason);
  hostReact();
  return typeof this === "function" ? $builtin("%AbortSignal%") : undefined;
}

function webThrowReason(id) {
  $environment(id);
  if ($any("boolean")) throw hostReason();
}

// The browser makes instances of the class, and tells them what happens to them, during any write.
function webDefineElement(id, name, type, options) {
  hostEnter(id);
  $output(id);
  if (typeof type !== "function") throw hostError();
  hostRead([name, options, type.observedAttributes, type.disabledFeatures, type.formAssociated]);
  $builtin("%ElementTypes%")[$any("number")] = type;
  hostListen(() => new type());
  hostListen(() => webTellElement($builtin("%Node%"), type.prototype));
  hostReact();
}

function webTellElement(element, methods) {
  const tell = (method, first, second) =>
    method !== undefined && $any("boolean") && $call(method, element, first, second, second, second);
  tell(methods.connectedCallback);
  tell(methods.connectedMoveCallback);
  tell(methods.disconnectedCallback);
  tell(methods.formResetCallback);
  tell(methods.attributeChangedCallback, $any("string"), $any("string|null"));
  tell(methods.adoptedCallback, element, element);
  tell(methods.formAssociatedCallback, $any("boolean") ? element : null);
  tell(methods.formDisabledCallback, $any("boolean"));
  tell(methods.formStateRestoreCallback, hostAny(), $any("string"));
}

function webElementType() {
  return $builtin("%ElementTypes%")[$any("number")];
}
