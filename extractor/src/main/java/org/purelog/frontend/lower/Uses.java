package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.parse.ParsedFile;
import org.purelog.js0.Variable;
import org.purelog.source.Monitor;

/**
 * Collects the uses of names and, once every declaration is known, decides where each binding lives
 * and which scopes each function needs.
 */
final class Uses {
  /** What a use does with a binding. */
  enum Mode {
    READ,
    /** It only reads a property of the value, or spreads it. */
    INSPECT,
    ASSIGN
  }

  private record Use(String name, Scope from, int offset, Mode mode) {}

  private final ParsedFile file;
  private final ScopeTree scopes;
  private final List<Use> uses = new ArrayList<>();
  private final Set<Scope> evaluating = new LinkedHashSet<>();
  private final Set<Scope> seenByEval = new HashSet<>();
  private final Map<Frame, List<ParseTree>> tieable = new LinkedHashMap<>();

  Uses(ParsedFile file, ScopeTree scopes) {
    this.file = file;
    this.scopes = scopes;
  }

  /** Notes a use of a name in the current scope. */
  void name(String name, int offset, Mode mode) {
    uses.add(new Use(name, scopes.current(), offset, mode));
  }

  /** Notes that the current scope reads a binding that is already known. */
  void binding(Binding binding) {
    reach(binding, scopes.current().frame);
  }

  /** Notes a use of {@code this} in the current scope. */
  void receiver() {
    Frame owner = scopes.current().frame.owner();
    if (owner.hasReceiver()) {
      binding(owner.scope.hidden(Binding.THIS));
    }
  }

  /** Notes a direct {@code eval} in the current scope. */
  void evaluation() {
    Scope scope = scopes.current();
    evaluating.add(scope);
    receiver();
    Scope variables = scope.variableScope();
    if (!scope.strict && variables.frame.kind != Frame.Kind.SCRIPT) {
      variables.hidden(Binding.OBJECT);
      scopes.top.hasObjectScopes = true;
    }
  }

  /** Notes a function whose parameters the language ties to its {@code arguments}. */
  void tieable(Frame frame, List<ParseTree> parameters) {
    tieable.put(frame, parameters);
  }

  void resolve(Monitor monitor) {
    for (Use use : uses) {
      monitor.check();
      resolve(use);
    }
    for (Scope scope : evaluating) {
      monitor.check();
      exposeToEval(scope);
    }
    if (tieParameters()) {
      for (Use use : uses) {
        Binding binding = use.from().find(use.name());
        if (binding != null && binding.tiedIndex != Binding.NOT_TIED) {
          reach(binding.scope.own(Binding.TIED_ARGUMENTS), use.from().frame);
        }
      }
    }
    for (Frame frame : scopes.frames()) {
      if (frame.closesOver != null && frame.scope.parent != null) {
        Frame maker = frame.scope.parent.frame;
        maker.reach = Math.min(maker.reach, frame.closesOver.depth);
      }
    }
    for (Binding binding : scopes.top.scope.bindings.values()) {
      if (binding.kind != Binding.Kind.IMPORT && !binding.global()) {
        binding.variable = variableFor(binding);
      }
    }
  }

  private void resolve(Use use) {
    Frame frame = use.from().frame;
    Binding binding = use.from().find(use.name());
    if (use.name().startsWith("#")) {
      resolvePrivate(use, binding);
      return;
    }
    for (Binding object : use.from().objectsBefore(use.name())) {
      reach(object, frame);
    }
    if (binding == null) {
      scopes.freeNames.add(use.name());
      return;
    }
    reach(binding, frame);
    if (use.mode() == Mode.READ) {
      binding.exposed = true;
      binding.exposedElsewhere |= frame != binding.scope.frame;
      if (binding.kind == Binding.Kind.ARGUMENTS) {
        binding.scope.frame.exposures.add(use.offset());
      }
    }
    if (use.mode() == Mode.ASSIGN && !binding.kind.constant()) {
      binding.assignAt(use.offset());
      binding.shared |= frame != binding.scope.frame;
    }
    if (use.offset() > binding.limit && frame == binding.scope.frame) {
      binding.shared = true;
      capture(binding);
    }
  }

  private void resolvePrivate(Use use, @Nullable Binding binding) {
    if (binding == null) {
      throw Syntax.error(file, use.offset(), "no class around it declares " + use.name());
    }
    reach(binding, use.from().frame);
    for (Member.Kind kind : List.of(Member.Kind.METHOD, Member.Kind.GETTER, Member.Kind.SETTER)) {
      Binding function = binding.scope.bindings.get(Member.functionBinding(use.name(), kind));
      if (function != null) {
        reach(function, use.from().frame);
      }
    }
  }

  private void exposeToEval(Scope from) {
    for (Scope scope = from; scope != null; scope = scope.parent) {
      scope.closureInHead = true;
      if (seenByEval.add(scope)) {
        for (Binding binding : scope.bindings.values()) {
          capture(binding);
          binding.used = true;
          binding.exposed = true;
          binding.exposedElsewhere = true;
          binding.shared |= !binding.kind.constant();
        }
      }
      if (!scope.variables.isEmpty()) {
        reach(scope, from.frame);
      }
    }
  }

  /** Ties parameters where either side may be written; tells whether any is tied. */
  private boolean tieParameters() {
    boolean any = false;
    for (Map.Entry<Frame, List<ParseTree>> entry : tieable.entrySet()) {
      Frame frame = entry.getKey();
      Binding arguments = frame.scope.own("arguments");
      if (arguments.kind != Binding.Kind.ARGUMENTS || !arguments.used) {
        continue;
      }

      List<ParseTree> parameters = entry.getValue();
      for (int index = 0; index < parameters.size(); index++) {
        Binding parameter =
            frame.scope.own(Syntax.name(parameters.get(index).asIdentifierExpression()));
        if (parameter.assigned || (parameter.used && arguments.exposed)) {
          parameter.tiedIndex = index;
          parameter.assigned = true;
          parameter.shared |= arguments.exposed && parameter.variable != null;
          frame.tied.add(parameter);
          frame.scope.hidden(Binding.TIED_ARGUMENTS);
          any = true;
        }
      }
    }
    return any;
  }

  /** Makes a binding available to a frame. */
  private void reach(Binding binding, Frame from) {
    binding.used = true;
    if (binding.scope.frame != from && binding.scope.parent != null) {
      capture(binding);
      reach(binding.scope, from);
    }
  }

  private static void reach(Scope scope, Frame from) {

    from.reach = Math.min(from.reach, scope.depth);
    Frame frame = from;
    while (frame != scope.frame) {
      if (frame.closesOver == null || frame.closesOver.depth < scope.depth) {
        frame.closesOver = scope;
      }
      frame = Objects.requireNonNull(frame.scope.parent).frame;
    }
  }

  /** Puts a binding in its scope. Its kind must be final, as a hidden one's always is. */
  private void capture(Binding binding) {
    if (binding.variable == null && binding.scope.parent != null) {
      binding.variable = variableFor(binding);
      binding.scope.variables.add(binding.variable);
    }
  }

  private Variable variableFor(Binding binding) {
    return new Variable(
        binding.name,
        file.position(binding.offset),
        binding.kind == Binding.Kind.VAR,
        binding.kind.constant());
  }
}
