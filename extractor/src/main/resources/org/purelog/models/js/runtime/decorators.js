// Decorators: first those of TypeScript's `experimentalDecorators`, then the standard's.
// Of several decorators, the last that is written is applied first.

function legacyDecorateClass(decorators, type) {
  let result = type;
  for (let index = decorators.length - 1; index >= 0; index--) {
    const decorator = decorators[index];
    if (decorator) result = decorator(result) || result;
  }
  return result;
}

function legacyDecorateMethod(decorators, target, key) {
  legacyDecorateMember(decorators, target, key, objectGetOwnPropertyDescriptor(target, key));
}

function legacyDecorateField(decorators, target, key) {
  legacyDecorateMember(decorators, target, key, undefined);
}

function legacyDecorateMember(decorators, target, key, descriptor) {
  let result = descriptor;
  for (let index = decorators.length - 1; index >= 0; index--) {
    const decorator = decorators[index];
    if (decorator) result = decorator(target, key, result) || result;
  }
  if (result) objectDefineProperty(target, key, result);
}

function legacyParameterDecorator(index, decorator) {
  return (target, key) => {
    decorator(target, key, index);
  };
}

// With `emitDecoratorMetadata`, a library may have added `Reflect.metadata`.
function legacyMetadata(key, value) {
  const reflect = $builtin("Reflect");
  return typeof reflect.metadata === "function" ? reflect.metadata(key, value) : undefined;
}

// What stands for a declared type in the metadata, given its class or its spelling.
function constructorOfType(type) {
  if (typeof type === "function") return type;
  if (type === "string") return $builtin("String");
  if (type === "number") return $builtin("Number");
  if (type === "boolean") return $builtin("Boolean");
  if (type === "Array") return $builtin("Array");
  if (type === "Date") return $builtin("Date");
  if (type === "Promise") return $builtin("Promise");
  if (type === "Function") return $builtin("Function");
  return type === "void" ? undefined : $builtin("Object");
}

// What one class's decorators share. Each `added` list is filled by `addInitializer`.
function classDecoration(decorators) {
  return { decorators, added: [], addedToClass: [], addedToInstances: [], metadata: undefined };
}

// `steps` are the functions through which the initial value of a field passes.
function memberDecoration(decorators) {
  return { decorators, added: [], steps: [], home: undefined };
}

// There is metadata only if the host or the program has given it a symbol.
function inheritMetadata(shared, type) {
  const key = $builtin("Symbol").metadata;
  if (!key) return;
  shared.metadata = { __proto__: $getPrototype(type)[key] ?? null };
  $defineData(type, key, shared.metadata, true, true, true);
}

// The holder of a private member, in which `super` means what it does in the class.
function privateHome(holder, home) {
  $setPrototype(holder, $getPrototype(home));
  return holder;
}

function decorateMember(shared, state, home, member) {
  const { kind, name } = member;
  const decorators = state.decorators;
  const ofMethod = member.static ? shared.addedToClass : shared.addedToInstances;
  const added = kind === "field" || kind === "accessor" ? state.added : ofMethod;
  state.home = home;
  for (let index = decorators.length - 1; index >= 0; index--) {
    const decorator = decorators[index];
    const context = {
      kind,
      name,
      static: member.static,
      private: member.private,
      access: member.access,
      metadata: shared.metadata,
      addInitializer: (initializer) => addDecoration(added, initializer),
    };
    if (kind === "field") {
      addDecoration(state.steps, decorator(undefined, context));
    } else if (kind === "method") {
      const result = decorator($ownField(home, name, "value"), context);
      if (result !== undefined) $defineData(home, name, result, true, false, true);
    } else if (kind === "accessor") {
      const result = decorator({ get: $ownField(home, name, "get"), set: $ownField(home, name, "set") }, context);
      if (result === undefined) continue;
      replaceAccessorHalf(home, name, true, result.get);
      replaceAccessorHalf(home, name, false, result.set);
      addDecoration(state.steps, result.init);
    } else {
      const half = kind === "getter" ? $ownField(home, name, "get") : $ownField(home, name, "set");
      replaceAccessorHalf(home, name, kind === "getter", decorator(half, context));
    }
  }
}

function replaceAccessorHalf(home, key, isGetter, half) {
  if (half !== undefined) defineAccessorHalf(home, key, isGetter, half, false);
}

function addDecoration(list, initializer) {
  if (initializer !== undefined) $defineData(list, list.length, initializer, true, true, true);
}

function decorateClass(shared, type, name) {
  const decorators = shared.decorators;
  let result = type;
  for (let index = decorators.length - 1; index >= 0; index--) {
    const decorator = decorators[index];
    const addInitializer = (initializer) => addDecoration(shared.added, initializer);
    result = decorator(result, { kind: "class", name, metadata: shared.metadata, addInitializer }) ?? result;
  }
  return result;
}

// The step of the outermost decorator runs first.
function decoratedValue(state, receiver, value) {
  const steps = state.steps;
  let result = value;
  for (let index = steps.length - 1; index >= 0; index--) result = $call(steps[index], receiver, result);
  return result;
}

function runInitializers(initializers, receiver) {
  for (let index = 0; index < initializers.length; index++) $call(initializers[index], receiver);
}
