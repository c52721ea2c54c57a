// `import()`, `import.meta` and the order of modules with a top-level `await`.
// What is "pending" is a promise of a module's end, or undefined if there is nothing to wait for.

// The module is loaded by a job, so the caller does none of what the module does.
function moduleImport(importer) {
  const promise = newPromise();
  enqueueJob(() => {
    try {
      const loaded = importer();
      awaitValue(
        loaded.pending,
        () => resolvePromise(promise, loaded.namespace),
        (reason) => rejectPromise(promise, reason),
      );
    } catch (error) {
      rejectPromise(promise, error);
    }
  });
  return promise;
}

// The caller is charged with unknown code, for nothing says what the request itself does.
function moduleImportUnknown(load) {
  const promise = newPromise();
  try {
    resolvePromise(promise, load());
  } catch (error) {
    rejectPromise(promise, error);
  }
  return promise;
}

function moduleImportComputed(specifier, loadAny) {
  return moduleImportUnknown(() => {
    const name = `${specifier}`;
    enqueueJob(loadAny);
    return $unknown("a module with a computed name", name);
  });
}

function moduleImportAmong(specifier, importer) {
  return moduleImport(() => importer(specifier));
}

// Whether a name may leave its folder, which takes up its start. A URL may spell a dot as `%2e`.
function moduleClimbs(specifier, start) {
  const indexOf = $builtin("String.prototype.indexOf");
  return $call(indexOf, specifier, "..", start) >= 0 || $call(indexOf, specifier, "%", start) >= 0;
}

function moduleRequireOther(load) {
  return load();
}

// The exports of CommonJS are both the default export and the named ones.
function moduleImportOther(load) {
  const exports = load();
  return { pending: undefined, namespace: $any("boolean") ? exports : { default: exports } };
}

// Only an entry can be `main`, which older hosts leave undefined. Bundlers add members of their own,
// such as `hot` and `glob`, and give the settings of the build as `env`.
function moduleMeta(url, filename, dirname, entry) {
  if ($exact()) {
    return { __proto__: null, dirname, filename, main: entry, resolve: moduleResolve, url };
  }
  const main = $any("boolean") ? undefined : entry && $any("boolean");
  const env = $any("boolean") ? undefined : moduleTable($any("string|boolean"));
  const added = $unknown("what a bundler adds to import.meta");
  const meta = { __proto__: null, dirname, env, filename, main, resolve: moduleResolve, url };
  if ($isObject(added)) {
    $setPrototype(meta, added);
  }
  return meta;
}

function moduleBoth(first, second) {
  if (first === undefined) {
    return second;
  }
  return second === undefined ? first : moduleAfter(first, () => second);
}

// Calls `body` when `pending` is over, and gives what is pending then.
function moduleAfter(pending, body) {
  if (pending === undefined) {
    return body();
  }
  const promise = newPromise();
  const reject = (reason) => rejectPromise(promise, reason);
  const proceed = () => {
    try {
      resolvePromise(promise, body());
    } catch (error) {
      reject(error);
    }
  };
  awaitValue(pending, proceed, reject);
  return promise;
}
