// The parts of `module` and `require` that a file sees if it does more than load and export.

function moduleDescribe(module, require, main, filename, dirname) {
  $defineData(module, "id", main === module ? "." : filename, true, true, true);
  $defineData(module, "path", dirname, true, true, true);
  $defineData(module, "filename", filename, true, true, true);
  $defineData(module, "loaded", false, true, true, true);
  $defineData(module, "require", require, true, false, true);
  $defineAccessor(module, "children", moduleLoaderState, moduleLoaderState, false, true);
  $defineAccessor(module, "paths", moduleLoaderState, moduleLoaderState, false, true);
  $defineAccessor(module, "constructor", moduleLoaderState, moduleLoaderState, false, true);
  if (main === module) {
    $defineData(module, "parent", null, true, false, true);
  } else {
    $defineAccessor(module, "parent", moduleLoaderState, moduleLoaderState, false, true);
  }
}

function moduleDescribeRequire(require, main) {
  $defineData(require, "main", main, true, true, true);
  $defineData(require, "resolve", moduleResolve, true, true, true);
  $defineAccessor(require, "cache", moduleLoaderState, moduleLoaderState, false, true);
  $defineAccessor(require, "extensions", moduleLoaderState, moduleLoaderState, false, true);
}

function moduleUncertainMain(candidate) {
  if ($exact() || $any("boolean")) {
    return candidate;
  }
  return { id: ".", path: $any("string"), filename: $any("string") };
}

function moduleMarkLoaded(module) {
  $defineData(module, "loaded", true, true, true, true);
}

// Node's loader is not modelled, so its tables are unknown code's.
function moduleLoaderState(value) {
  return $unknown("the state of Node's module loader", value);
}

// `require.resolve` and `import.meta.resolve` look at the file system.
function moduleResolve() {
  if ($exact()) {
    return $unknown("the resolution of a module's name");
  }
  $environment("the file system");
  if ($any("boolean")) {
    throw moduleNotFoundError("Cannot find module");
  }
  return $any("string");
}

function moduleNotFoundError(message) {
  "makes error";
  const error = new ($builtin("Error"))(message);
  error.code = "MODULE_NOT_FOUND";
  return error;
}

function moduleRefuseAsync(name) {
  const error = new ($builtin("Error"))("require() cannot load " + name + ", which uses await");
  error.code = "ERR_REQUIRE_ASYNC_MODULE";
  throw error;
}
