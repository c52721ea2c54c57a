package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.IdentifierToken;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.parse.Literals;
import org.purelog.js0.Instruction;
import org.purelog.js0.Operand;

/** Jumps out of statements, and the cleanups that they must run on their way. */
final class JumpLowering extends Part {
  /** How many copies of a {@code finally} block nesting may make before one copy is shared. */
  static final int MAX_COPIES = 32;

  /** What must run on every way out of a region. */
  interface Cleanup {
    void run();

    /** Runs because a value was thrown, which is thrown again afterwards. */
    default void runAfter(int error) {
      run();
    }

    /** Whether it is a block of the source, which may be large and may hold others. */
    default boolean isBlock() {
      return false;
    }
  }

  /** Where a jump ends, and how many guards are around that place. */
  private record Exit(Label label, int guards) {}

  private record Target(List<String> names, boolean bare, boolean repeats, Exit exit) {}

  /** A way out of a guard: its own entry, where the cleanup runs, and where it goes from there. */
  private record Way(Label entry, Exit exit) {}

  private record Guard(
      Cleanup cleanup, Label handler, @Nullable Label outer, int value, Map<Label, Way> ways) {}

  private final Exit returning = new Exit(new Label(), 0);
  private final List<Target> targets = new ArrayList<>();
  private final List<Guard> guards = new ArrayList<>();
  private int copies = 1;

  /** The register that takes what is returned, if the frame has code to run after a return. */
  private int result = Operand.NONE;

  JumpLowering(Emitter emit) {
    super(emit);
  }

  /**
   * Makes a label the target of {@code break}.
   *
   * @param bare whether a {@code break} without a name goes there
   */
  void pushBreak(List<String> names, boolean bare, Label label) {
    // A loop has two targets, and each jump looks through them all.
    if (targets.size() >= 2 * ScopeTree.MAX_DEPTH) {
      throw ScopeTree.tooDeep(code.position(), "loops and labels");
    }
    targets.add(new Target(names, bare, false, new Exit(label, guards.size())));
  }

  void pushContinue(List<String> names, Label label) {
    targets.add(new Target(names, true, true, new Exit(label, guards.size())));
  }

  void pop() {
    targets.removeLast();
  }

  boolean hasLabel(String name) {
    return find(name, false) != null;
  }

  private @Nullable Exit find(@Nullable String name, boolean repeats) {
    for (Target target : targets.reversed()) {
      if (target.repeats() == repeats
          && (name == null ? target.bare() : target.names().contains(name))) {
        return target.exit();
      }
    }
    return null;
  }

  /** Lowers a {@code break} or a {@code continue}. */
  void jump(ParseTree statement, @Nullable IdentifierToken label, boolean repeats) {
    Exit exit = find(label == null ? null : Literals.name(label), repeats);
    if (exit == null) {
      String keyword = repeats ? "continue" : "break";
      throw Syntax.error(emit.file, statement, "this '" + keyword + "' has no target");
    }
    leave(exit, Operand.NONE);
  }

  void returnValue(int value) {
    leave(returning, value);
  }

  /** Makes every return go to {@link #bindReturns}, and not end the call. */
  void collectReturns() {
    result = code.register();
  }

  /** Starts the code that runs after any return; gives the value returned. */
  int bindReturns() {
    code.bind(returning.label());
    return result;
  }

  private void leave(Exit exit, int value) {
    if (guards.size() > exit.guards()) {
      Guard guard = guards.getLast();
      Way way = guard.ways().get(exit.label());
      if (way == null) {
        way = new Way(new Label(), exit);
        guard.ways().put(exit.label(), way);
      }
      if (exit == returning) {
        code.move(guard.value(), value);
      }
      code.jump(way.entry());
    } else if (exit != returning) {
      code.jump(exit.label());
    } else if (result == Operand.NONE) {
      code.emit(new Instruction.Return(value));
    } else {
      code.move(result, value);
      code.jump(exit.label());
    }
  }

  int guardCount() {
    return guards.size();
  }

  /** Begins a region that runs a cleanup on every way out. */
  void guard(Cleanup cleanup) {
    Label handler = new Label();
    Label outer = code.handleWith(handler);
    guards.add(new Guard(cleanup, handler, outer, code.register(), new LinkedHashMap<>()));
  }

  /** Ends regions until that many are left. */
  void unguardTo(int count) {
    while (guards.size() > count) {
      unguard();
    }
  }

  /** Ends the innermost region. */
  void unguard() {
    Guard guard = guards.removeLast();
    code.handleWith(guard.outer());
    List<Way> ways = new ArrayList<>(guard.ways().values());
    Label after = new Label();
    Way onward = new Way(new Label(), new Exit(after, guards.size()));
    code.jump(onward.entry());
    ways.add(onward);
    int before = copies;
    long needed = (long) before * (ways.size() + 1);
    if (!guard.cleanup().isBlock()) {
      copyCleanup(guard, ways);
    } else if (needed <= MAX_COPIES) {
      copies = (int) needed;
      copyCleanup(guard, ways);
    } else {
      shareCleanup(guard, ways);
    }
    copies = before;
    code.bind(after);
  }

  private void copyCleanup(Guard guard, List<Way> ways) {
    int error = code.catchAt(guard.handler());
    guard.cleanup().runAfter(error);
    code.emit(new Instruction.Throw(error));
    for (Way way : ways) {
      code.bind(way.entry());
      guard.cleanup().run();
      leave(way.exit(), guard.value());
    }
  }

  /** Runs one copy of the cleanup, then takes the way whose number is in a register. */
  private void shareCleanup(Guard guard, List<Way> ways) {
    Label shared = new Label();
    int chosen = code.register();
    code.move(guard.value(), code.catchAt(guard.handler()));
    code.move(chosen, code.number(ways.size()));
    for (int index = 0; index < ways.size(); index++) {
      code.jump(shared);
      code.bind(ways.get(index).entry());
      code.move(chosen, code.number(index));
      if (ways.get(index).exit() != returning) {
        code.move(guard.value(), code.undefined());
      }
    }
    code.bind(shared);
    guard.cleanup().run();
    for (int index = 0; index < ways.size(); index++) {
      Label other = new Label();
      code.jumpIf(code.same(chosen, code.number(index)), false, other);
      leave(ways.get(index).exit(), guard.value());
      code.bind(other);
    }
    code.emit(new Instruction.Throw(guard.value()));
  }
}
