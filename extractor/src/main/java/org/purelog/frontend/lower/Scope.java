package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.trees.FunctionDeclarationTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Variable;

/** A region of the source with its own names. It exists at run time only if it has variables. */
final class Scope {
  /** What kind of region it is. */
  enum Kind {
    BLOCK,
    /** Where {@code var} declarations end up. */
    VARIABLES,
    /** As {@link #VARIABLES}, for a class's static block. */
    STATIC_BLOCK,
    WITH
  }

  final @Nullable Scope parent;
  final Frame frame;
  final Kind kind;
  final int depth;
  final Map<String, Binding> bindings = new LinkedHashMap<>();

  /** The functions that are made when it is entered. */
  final List<FunctionDeclarationTree> functions = new ArrayList<>();

  /** The bindings that live in its run-time scope. */
  final List<Variable> variables = new ArrayList<>();

  /** The names of the {@code var} declarations that are hoisted out of it. */
  final Set<String> passingVars = new HashSet<>();

  /** Of a class: the frames that make it and its instances. */
  final Map<ClassSyntax.Piece, Frame> classFrames = new HashMap<>();

  boolean strict;

  /** Of a loop: whether a closure may see its variables as they are before the first round. */
  boolean closureInHead;

  Scope(@Nullable Scope parent, Frame frame, Kind kind) {
    this.parent = parent;
    this.frame = frame;
    this.kind = kind;
    this.depth = parent == null ? 0 : parent.depth + 1;
    this.strict = parent != null && parent.strict;
  }

  Binding add(String name, Binding.Kind kind, int offset) {
    Binding binding = new Binding(name, kind, this, offset);
    bindings.put(name, binding);
    return binding;
  }

  /** The hidden binding of this name, which is added when it is first asked for. */
  Binding hidden(String name) {
    Binding known = bindings.get(name);
    return known != null ? known : add(name, Binding.Kind.HIDDEN, frame.offset);
  }

  /** A binding that is known to be here. */
  Binding own(String name) {
    return Objects.requireNonNull(bindings.get(name), name);
  }

  /** The nearest declaration of a name, whatever objects stand in between. */
  @Nullable Binding find(String name) {
    for (Scope scope = this; scope != null; scope = scope.parent) {
      Binding binding = scope.bindings.get(name);
      if (binding != null) {
        return binding;
      }
    }
    return null;
  }

  /** The objects that may have a name before its declaration is reached, innermost first. */
  List<Binding> objectsBefore(String name) {
    if (!frame.top().hasObjectScopes) {
      return List.of();
    }
    List<Binding> objects = new ArrayList<>();
    Scope scope = this;
    for (; scope != null && !scope.bindings.containsKey(name); scope = scope.parent) {
      Binding object = scope.bindings.get(Binding.OBJECT);
      if (object != null) {
        objects.add(object);
      }
    }
    return objects;
  }

  /** The nearest scope that takes {@code var} declarations. */
  Scope variableScope() {
    Scope scope = this;
    while (scope.parent != null && (scope.kind == Kind.BLOCK || scope.kind == Kind.WITH)) {
      scope = scope.parent;
    }
    return scope;
  }
}
