package org.purelog.frontend.modules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.lower.Lowered;
import org.purelog.frontend.lower.Unit;
import org.purelog.frontend.parse.ParsedFile;
import org.purelog.source.Diagnostic;
import org.purelog.source.InputException;
import org.purelog.source.Position;
import org.purelog.source.SourceFile;

/**
 * A node of the module graph. One thread at a time fills it in: {@link ModuleReader}, then {@link
 * Discovery}, then the lowering.
 */
final class ModuleRecord {
  /** A computed specifier, and the keys of the imports or requires that it may be. */
  record Folder(SpecifierPattern pattern, List<String> specifiers) {}

  /** The place in the order of discovery, which does not depend on threads. */
  final int index;

  /** The file's name in reports, a built-in's id, or the specifier that led nowhere. */
  final String name;

  /** Where the code that loads the module is said to stand. */
  final Position position;

  /** What each specifier of {@code import} and {@code import()} gives: ES modules and wrappers. */
  final Map<String, ModuleRecord> imports = new LinkedHashMap<>();

  /** What each specifier of {@code require} gives. */
  final Map<String, ModuleRecord> requires = new LinkedHashMap<>();

  /** The computed specifiers of {@code import()} that stay in a folder, by their positions. */
  final Map<Position, Folder> folderImports = new LinkedHashMap<>();

  /** Those of {@code require}; if there are any, it gets only them and literals. */
  final Map<Position, Folder> folderRequires = new LinkedHashMap<>();

  /** The literals that reach such a {@code require} through a variable. */
  List<String> aliasedRequires = List.of();

  /** The modules that are evaluated before an ES module, in order. */
  final List<ModuleRecord> dependencies = new ArrayList<>();

  Format format;

  /** Whether the module, or one that it depends on, has a top-level {@code await}. */
  boolean async;

  /** Why the module is an entry, if it is one. */
  Entries.@Nullable Origin origin;

  /** Whether the file is of a package that holds no entry, or is one that the user left out. */
  boolean dependency;

  /** Why the code is unknown. */
  String reason = "";

  /** Whether the code is unknown because no file is there. */
  boolean missing;

  /** The async modules of its cycle of imports, itself included; empty unless it is async. */
  List<ModuleRecord> asyncCycle = List.of();

  /** The report that the file is not Unicode. */
  @Nullable Diagnostic guessedEncoding;

  @Nullable Path path;
  @Nullable SourceFile source;
  @Nullable ParsedFile parsed;
  @Nullable Unit unit;
  @Nullable ModuleSyntax syntax;
  @Nullable Json json;
  @Nullable Lowered lowered;
  @Nullable ModuleRecord wrapped;
  @Nullable ModuleRecord wrapper;

  /** Why the file could not be read, which makes it unknown, or why an ES module does not link. */
  @Nullable InputException failure;

  ModuleRecord(int index, Format format, String name, Position position) {
    this.index = index;
    this.format = format;
    this.name = name;
    this.position = position;
  }

  Path path() {
    return Objects.requireNonNull(path);
  }

  String url() {
    return path().toUri().toString();
  }

  ParsedFile parsed() {
    return Objects.requireNonNull(parsed);
  }

  Unit unit() {
    return Objects.requireNonNull(unit);
  }

  ModuleSyntax syntax() {
    return Objects.requireNonNull(syntax);
  }

  Lowered lowered() {
    return Objects.requireNonNull(lowered);
  }

  ModuleRecord wrapped() {
    return Objects.requireNonNull(wrapped);
  }

  ModuleRecord imported(String specifier) {
    return Objects.requireNonNull(imports.get(specifier));
  }

  ModuleRecord required(String specifier) {
    return Objects.requireNonNull(requires.get(specifier));
  }

  /** Whether this is a CommonJS file that Node may be started with. */
  boolean isMain() {
    return origin != null && format == Format.COMMONJS;
  }

  boolean isJavaScript() {
    return format == Format.SCRIPT || format == Format.COMMONJS || format == Format.ES;
  }

  boolean wraps(Format inner) {
    return wrapped != null && wrapped.format == inner;
  }

  /** What a witness calls the code of an unknown module. */
  String label() {
    return "module " + name;
  }

  /** The report that an unknown module is used at a place. */
  Diagnostic unknownAt(Position place) {
    return new Diagnostic("unknown-code", place, label() + " is unknown code: " + reason);
  }
}
