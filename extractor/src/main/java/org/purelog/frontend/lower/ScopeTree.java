package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.trees.FunctionDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.parse.ParsedFile;
import org.purelog.source.InputException;
import org.purelog.source.LimitException;
import org.purelog.source.Position;

/** The scopes and frames of a file, and the declarations in them. */
final class ScopeTree {
  /** Each use of a name walks the scopes around it, so their depth bounds the time. */
  static final int MAX_DEPTH = 2_000;

  final Frame top;

  /** The names that the file uses somewhere without a declaration in scope. */
  final Set<String> freeNames = new HashSet<>();

  private final ParsedFile file;
  private final List<Frame> frames = new ArrayList<>();
  private final Map<ParseTree, Scope> scopes = new IdentityHashMap<>();
  private final Map<ParseTree, Binding> hoistedCopies = new IdentityHashMap<>();
  private final List<BlockFunction> blockFunctions = new ArrayList<>();
  private Scope current;

  private record BlockFunction(FunctionDeclarationTree tree, Scope block) {}

  ScopeTree(ParsedFile file, Frame.Kind kind) {
    this.file = file;
    this.top = new Frame(kind, null, 0);
    this.current = top.scope;
  }

  Scope current() {
    return current;
  }

  /** The frames inside the file's own, outer ones first. */
  List<Frame> frames() {
    return frames;
  }

  /** The scope that was opened for a tree. */
  Scope of(ParseTree tree) {
    return Objects.requireNonNull(scopes.get(tree));
  }

  /** The {@code var} that a sloppy function in a block is copied to, if any. */
  @Nullable Binding hoistedCopy(FunctionDeclarationTree function) {
    return hoistedCopies.get(function);
  }

  void register(ParseTree tree, Scope scope) {
    scopes.put(tree, scope);
  }

  /** Enters a new scope. */
  Scope open(Scope.Kind kind, int offset) {
    return enter(new Scope(current, current.frame, kind), offset);
  }

  /** Enters the scope of a tree. */
  Scope open(ParseTree tree, Scope.Kind kind) {
    register(tree, open(kind, Syntax.start(tree)));
    return current;
  }

  Scope openBlock(ParseTree tree) {
    return open(tree, Scope.Kind.BLOCK);
  }

  /** Enters the outermost scope of a new frame. */
  Frame openFrame(Frame.Kind kind, int offset) {
    Frame frame = new Frame(kind, current, offset);
    frames.add(frame);
    enter(frame.scope, offset);
    return frame;
  }

  private Scope enter(Scope scope, int offset) {
    if (scope.depth > MAX_DEPTH) {
      throw tooDeep(file.position(offset), "blocks and functions");
    }
    current = scope;
    return scope;
  }

  static LimitException tooDeep(Position position, String what) {
    return new LimitException(
        position + ": " + what + " are nested more than " + MAX_DEPTH + " deep; flatten the code");
  }

  void close() {
    current = Objects.requireNonNull(current.parent);
  }

  /** Declares a name where its kind puts it. */
  Binding declare(String name, Binding.Kind kind, int offset) {
    if (kind == Binding.Kind.VAR || kind == Binding.Kind.FUNCTION) {
      return declareVar(name, kind, offset);
    }
    Binding known = current.bindings.get(name);
    if (known != null && kind == Binding.Kind.PARAMETER) {
      return known;
    }
    boolean implicit = known != null && isImplicit(known);
    if ((known != null && !implicit) || current.passingVars.contains(name) || repeatsHead(name)) {
      throw redeclared(name, offset);
    }
    return current.add(name, kind, offset);
  }

  /** Whether a declaration may take the binding's place: no source declares it. */
  private static boolean isImplicit(Binding binding) {
    return binding.kind == Binding.Kind.ARGUMENTS
        || (binding.kind == Binding.Kind.PARAMETER && binding.scope.parent == null);
  }

  /** Whether this is a function's body, and a parameter has the name. */
  private boolean repeatsHead(String name) {
    Frame frame = current.frame;
    Binding parameter = current == frame.body ? frame.scope.bindings.get(name) : null;
    return parameter != null && !isImplicit(parameter);
  }

  private Binding declareVar(String name, Binding.Kind kind, int offset) {
    Scope target = current.variableScope();
    for (Scope scope = current; scope != null; scope = scope.parent) {
      Binding known = scope.bindings.get(name);
      if (known != null && known.kind.lexical()) {
        throw redeclared(name, offset);
      }
      if (scope == target) {
        break;
      }
      scope.passingVars.add(name);
    }
    Binding known = target.bindings.get(name);
    if (known == null) {
      return target.add(name, kind, offset);
    }
    if (kind == Binding.Kind.FUNCTION && known.kind == Binding.Kind.PARAMETER) {
      known.assigned = true;
    } else if (kind == Binding.Kind.FUNCTION) {
      known.kind = kind;
    }
    return known;
  }

  /** Declares a function, to be made when the current scope is entered. */
  void declareFunction(FunctionDeclarationTree function) {
    String name = Syntax.declaredName(function);
    int offset = Syntax.start(function);
    boolean inBlock = current != current.variableScope();
    if (!inBlock && current.frame.kind != Frame.Kind.MODULE) {
      declare(name, Binding.Kind.FUNCTION, offset);
    } else if (current.strict || !isPlain(function)) {
      declare(name, Binding.Kind.BLOCK_FUNCTION, offset);
    } else {
      if (!hasPlainFunction(name)) {
        declare(name, Binding.Kind.BLOCK_FUNCTION, offset);
      }
      blockFunctions.add(new BlockFunction(function, current));
    }
    current.functions.add(function);
  }

  private boolean hasPlainFunction(String name) {
    if (current.bindings.containsKey(name)) {
      for (FunctionDeclarationTree function : current.functions) {
        if (Syntax.declaredName(function).equals(name)) {
          return isPlain(function);
        }
      }
    }
    return false;
  }

  static boolean isPlain(FunctionDeclarationTree function) {
    return !function.isAsync && !function.isGenerator;
  }

  /** Makes each sloppy function in a block a {@code var} too, unless a name is in the way. */
  void hoistBlockFunctions() {
    for (BlockFunction function : blockFunctions) {
      String name = Syntax.declaredName(function.tree());
      Scope target = function.block().variableScope();
      if (!isInTheWay(name, function.block(), target)) {
        Binding copy = target.bindings.get(name);
        if (copy == null || copy.kind == Binding.Kind.OWN_NAME) {
          copy = target.add(name, Binding.Kind.VAR, Syntax.start(function.tree()));
        }
        copy.assigned = true;
        copy.used = true;
        hoistedCopies.put(function.tree(), copy);
      }
    }
  }

  private static boolean isInTheWay(String name, Scope block, Scope target) {
    Scope scope = block.parent;
    for (; scope != null && scope.frame == target.frame; scope = scope.parent) {
      Binding known = scope.bindings.get(name);
      if (known != null && (known.kind.lexical() || known.kind == Binding.Kind.PARAMETER)) {
        return true;
      }
    }
    return false;
  }

  InputException redeclared(String name, int offset) {
    return Syntax.error(file, offset, "'" + name + "' is already declared");
  }
}
