package org.purelog.frontend.types;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The names that a file, a namespace, a block or a list of type parameters declares. */
final class TypeScope {
  /** The name under which {@code export =} is kept. */
  static final String WHOLE = "=";

  final Path file;
  final @Nullable TypeScope parent;
  final Map<String, List<Meaning>> declared = new HashMap<>();
  final Map<String, List<Meaning>> exported = new TreeMap<>();

  /** The specifiers of {@code export *}. */
  final List<String> stars = new ArrayList<>();

  TypeScope(Path file) {
    this.file = file;
    this.parent = null;
  }

  TypeScope(TypeScope parent) {
    this.file = parent.file;
    this.parent = parent;
  }

  void declare(String name, Meaning declaration) {
    declared.computeIfAbsent(name, added -> new ArrayList<>()).add(declaration);
  }

  void export(String name, Meaning declaration) {
    List<Meaning> known = exported.computeIfAbsent(name, added -> new ArrayList<>());
    if (!known.contains(declaration)) {
      known.add(declaration);
    }
  }

  Meaning.Link link(String name) {
    return new Meaning.Link(this, null, List.of(name));
  }
}
