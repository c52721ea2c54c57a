package org.purelog.frontend.lower;

import org.jspecify.annotations.Nullable;
import org.purelog.frontend.parse.ParsedFile;
import org.purelog.js0.Code;
import org.purelog.js0.Variable;
import org.purelog.source.Monitor;

/** One file on its way to JS0. Different files may be lowered on different threads. */
public final class Unit {
  /** How a file is run. */
  public enum Kind {
    SCRIPT,
    COMMONJS,
    MODULE
  }

  /** The name of the variable behind a default export that declares no name. */
  public static final String DEFAULT_EXPORT = "*default*";

  private final ParsedFile file;
  private final ScopeTree scopes;
  private final Monitor monitor;

  private Unit(ParsedFile file, ScopeTree scopes, Monitor monitor) {
    this.file = file;
    this.scopes = scopes;
    this.monitor = monitor;
  }

  /**
   * Resolves a file's names, so that other files can be linked to its variables.
   *
   * @throws InputException if the file breaks a rule of the language
   */
  public static Unit of(ParsedFile file, Kind kind, Monitor monitor) {
    Frame.Kind top =
        switch (kind) {
          case SCRIPT -> Frame.Kind.SCRIPT;
          case COMMONJS -> Frame.Kind.COMMONJS;
          case MODULE -> Frame.Kind.MODULE;
        };
    return new Unit(file, NameResolver.resolve(file, top, kind == Kind.MODULE, monitor), monitor);
  }

  /** The static variable of a top-level declaration; an import or a global has none. */
  public @Nullable Variable variable(String name) {
    Binding binding = scopes.top.scope.bindings.get(name);
    return binding == null ? null : binding.variable;
  }

  /** Whether the file uses a name where nothing of its own declares it. */
  public boolean usesGlobal(String name) {
    return scopes.freeNames.contains(name);
  }

  public boolean usesTopLevelAwait() {
    return scopes.top.async;
  }

  /**
   * Lowers the file; call it once.
   *
   * @throws InputException if a jump has no target
   */
  public Lowered lower(Linker linker) {
    Translation translation = new Translation(file, scopes, linker, monitor);
    Code hoisting =
        scopes.top.kind == Frame.Kind.MODULE
            ? new Emitter(translation, scopes.top).bodies.moduleHoisting()
            : null;
    Code body = new Emitter(translation, scopes.top).bodies.file();
    return new Lowered(hoisting, body, translation.userFunctions(), translation.ownGlobals);
  }
}
