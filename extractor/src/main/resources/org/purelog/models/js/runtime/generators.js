// The driver of generators. The lowered body is the coroutine in the slot "coroutine". It puts
// each result object in "result", sets "state" to "suspended" before it yields, and afterwards
// reads "mode".

function generatorCreate(callee) {
  const prototype = callee.prototype;
  const generator = $create("Generator", $isObject(prototype) ? prototype : $builtin("%GeneratorPrototype%"));
  $initSlot(generator, "state", "new");
  $initSlot(generator, "mode", "next");
  return generator;
}

function generatorNext(value) {
  return generatorResume(this, "next", value);
}

function generatorReturn(value) {
  return generatorResume(this, "return", value);
}

function generatorThrow(value) {
  return generatorResume(this, "throw", value);
}

function generatorResume(generator, mode, value) {
  if ($kind(generator) !== "Generator") throw $error("TypeError", "The receiver is not a generator");
  $writeState(generator);
  const state = $slot(generator, "state");
  if (state === "running") throw $error("TypeError", "Generator is already running");
  if (state === "done" || (state === "new" && mode !== "next")) {
    $setSlot(generator, "state", "done");
    if (mode === "throw") throw value;
    return { value: mode === "return" ? value : undefined, done: true };
  }
  $setSlot(generator, "state", "running");
  $setSlot(generator, "mode", mode);
  try {
    $resume($slot(generator, "coroutine"), value);
    return $slot(generator, "result");
  } finally {
    if ($slot(generator, "state") === "running") $setSlot(generator, "state", "done");
  }
}
